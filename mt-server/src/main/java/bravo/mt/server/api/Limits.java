package bravo.mt.server.api;

import io.javalin.http.ContentTooLargeResponse;

/**
 * What one request may ask for.
 *
 * @param characters in all the texts of a request; a file is limited by its bytes instead
 * @param words in a sentence
 * @param seconds from joining the queue to the answer
 * @param queue how many requests may wait for a thread
 */
public record Limits(int characters, int words, int seconds, int queue) {
    public static final Limits USUAL = new Limits(50_000, 200, 60, 64);

    /** A sentence with few spaces is bounded too, by this many characters for each word that it may have. */
    private static final int CHARACTERS_A_WORD = 20;

    /** Refuses, with 413, more text than a request may hold. */
    public void checkCharacters(long count) {
        if (count > characters) {
            throw new ContentTooLargeResponse(
                    "the text has " + count + " characters, and the limit is " + characters + "; send it in parts");
        }
    }

    /** Refuses, with 413, a sentence that would keep a thread too long. */
    public String checkSentence(String sentence, ServedModel served) {
        if (sentence.length() > (long) words * CHARACTERS_A_WORD) {
            throw tooLong(sentence.length() + " characters", (long) words * CHARACTERS_A_WORD);
        }
        // No word is shorter than a character, so most sentences need not be cut into words.
        if (sentence.length() > words) {
            int count = served.model().tokenizers().source().tokenize(sentence).size();
            if (count > words) {
                throw tooLong(count + " words", words);
            }
        }
        return sentence;
    }

    private static ContentTooLargeResponse tooLong(String size, long limit) {
        return new ContentTooLargeResponse("a sentence has " + size + ", and the limit is " + limit + "; split it");
    }
}
