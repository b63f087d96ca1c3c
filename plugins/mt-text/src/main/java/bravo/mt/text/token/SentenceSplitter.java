package bravo.mt.text.token;

import bravo.mt.support.Characters;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;

/** Finds the sentences of running text. */
public final class SentenceSplitter {
    private final LineScanner scanner;
    private final BreakIterator breaks;

    /** Reads a language's rules once, for many texts. Not for many threads. */
    public SentenceSplitter(String language) {
        scanner = new LineScanner(LanguageConventions.of(language));
        breaks = BreakIterator.getSentenceInstance(ULocale.forLanguageTag(language.replace('_', '-')));
    }

    /** The {@linkplain #split(String) sentences} of one text. */
    public static List<String> split(String text, String language) {
        return new SentenceSplitter(language).split(text);
    }

    /** A text's sentences, without the white space around them. A line break always ends one. */
    public List<String> split(String text) {
        List<String> sentences = new ArrayList<>();
        for (String line : text.lines().toList()) {
            StringBuilder sentence = new StringBuilder();
            for (String piece : UnspacedWords.between(breaks, line)) {
                // ICU leaves a closing quote that follows a space to the next sentence.
                int first = Characters.skip(piece, 0, Characters::isSpace);
                boolean closes =
                        Characters.at(piece, first) == '»' && !Characters.isInWord(Characters.at(piece, first + 1));
                int quote = closes ? first + 1 : 0;
                sentence.append(piece, 0, quote);
                if (!sentence.isEmpty() && !endsInOpeningBracket(sentence) && !endsInAbbreviation(sentence)) {
                    sentences.add(sentence.toString());
                    sentence.setLength(0);
                }
                sentence.append(piece, quote, piece.length());
            }
            sentences.add(sentence.toString());
        }
        return sentences.stream()
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    /** ICU takes any bracket after a full stop for a closing one, as in the message "Call super.{0}". */
    private static boolean endsInOpeningBracket(StringBuilder sentence) {
        return "([{".indexOf(sentence.charAt(sentence.length() - 1)) >= 0;
    }

    private boolean endsInAbbreviation(StringBuilder sentence) {
        // An initial counts as one only if a word follows it.
        List<Token> tokens = scanner.scan(sentence.substring(Math.max(0, sentence.length() - 40)) + " x");
        Token last = tokens.get(Math.max(0, tokens.size() - 2));
        return last.type() == TokenType.WORD && last.word().endsWith(".");
    }
}
