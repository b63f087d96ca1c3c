package bravo.mt.server.api;

import bravo.mt.api.text.Tokenizer;
import bravo.mt.text.token.SentenceSplitter;
import io.javalin.http.ContentTooLargeResponse;

/**
 * What one request may ask for. Each check refuses with 413.
 *
 * @param characters in all the texts of a request; a file is limited by its bytes instead
 * @param words in a sentence
 * @param seconds from joining the queue to the answer
 * @param queue how many requests may wait for a thread
 */
public record RequestLimits(int characters, int words, int seconds, int queue) {
    public static final RequestLimits USUAL = new RequestLimits(50_000, 200, 60, 64);

    /** A sentence with few spaces is bounded too, by this many characters for each word that it may have. */
    private static final long CHARACTERS_A_WORD = 20;

    /** Refuses more text than a request may hold. */
    public void checkCharacters(long count) {
        if (count > characters) {
            throw new ContentTooLargeResponse(
                    "the text has " + count + " characters, and the limit is " + characters + "; send it in parts");
        }
    }

    /** Refuses a source sentence that would keep a thread too long. */
    public String checkSentence(String sentence, ServedModel served) {
        return check("sentence", sentence, served.model().tokenizers().source(), words);
    }

    /** The same for a translation, which may be twice as long. */
    public String checkTranslation(String translation, ServedModel served) {
        return check("translation", translation, served.model().tokenizers().target(), 2L * words);
    }

    /** Refuses a line with too long a sentence. */
    void checkLine(String line, ServedModel served) {
        if (line.length() > words) {
            SentenceSplitter.split(line, served.languages().source())
                    .forEach(sentence -> checkSentence(sentence, served));
        }
    }

    private static String check(String what, String text, Tokenizer tokenizer, long most) {
        if (text.length() > most * CHARACTERS_A_WORD) {
            throw tooLong(what, text.length() + " characters", most * CHARACTERS_A_WORD);
        }
        // No word is shorter than a character, so most sentences need not be cut into words.
        int count = text.length() > most ? tokenizer.tokenize(text).size() : 0;
        if (count > most) {
            throw tooLong(what, count + " words", most);
        }
        return text;
    }

    private static ContentTooLargeResponse tooLong(String what, String size, long limit) {
        return new ContentTooLargeResponse("a " + what + " has " + size + ", and the limit is " + limit + "; split it");
    }
}
