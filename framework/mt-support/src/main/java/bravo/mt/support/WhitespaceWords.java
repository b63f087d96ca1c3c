package bravo.mt.support;

import java.util.ArrayList;
import java.util.List;

/**
 * The one rule for text that is already tokenized: words are separated by runs of ASCII white space. Anything else,
 * a no-break space included, is part of a word.
 */
public final class WhitespaceWords {
    private WhitespaceWords() {}

    /** Whether a character, or a byte of UTF-8, separates words. */
    public static boolean isSeparator(int character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    /** The words of a line. */
    public static List<String> of(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || isSeparator(line.charAt(i))) {
                if (i > start) {
                    words.add(line.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }
}
