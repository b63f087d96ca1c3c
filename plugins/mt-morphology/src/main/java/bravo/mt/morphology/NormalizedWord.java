package bravo.mt.morphology;

import java.text.Normalizer;
import java.util.Locale;

/**
 * A word in the two spellings by which forms are compared.
 *
 * @param word in lower case
 * @param plain the same without accents, letter for letter
 */
record NormalizedWord(String word, String plain) {
    /** Longer strings are no words, and would be slow to split. */
    private static final int MAX_LENGTH = 60;

    /** The letters before this one, those of European scripts among them, lose their accents. */
    private static final char LAST_ACCENTED = '\u2000';

    static NormalizedWord of(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        char[] plain = word.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            if (plain[i] > Byte.MAX_VALUE && plain[i] < LAST_ACCENTED) {
                plain[i] = Normalizer.normalize(String.valueOf(plain[i]), Normalizer.Form.NFD)
                        .charAt(0);
            }
        }
        return new NormalizedWord(word, new String(plain));
    }

    static NormalizedWord ofKey(String key) {
        int space = key.length() / 2;
        return new NormalizedWord(key.substring(space + 1), key.substring(0, space));
    }

    /** Whether a token has forms at all: letters, perhaps with hyphens and apostrophes. */
    static boolean isWord(String token) {
        boolean letters = false;
        for (int i = 0; i < token.length(); i++) {
            char each = token.charAt(i);
            int type = Character.getType(each);
            if (Character.isLetter(each)) {
                letters = true;
            } else if (each != '-'
                    && each != '\''
                    && type != Character.NON_SPACING_MARK
                    && type != Character.COMBINING_SPACING_MARK) {
                return false;
            }
        }
        return letters && token.length() <= MAX_LENGTH;
    }

    static boolean hasCapital(String token) {
        return !token.equals(token.toLowerCase(Locale.ROOT));
    }

    /** The number of letters with which two strings both start. */
    static int commonStart(String one, String other) {
        int length = 0;
        while (length < one.length() && length < other.length() && one.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    /** Sorts words with one stem together, whatever their accents. */
    String key() {
        return plain.concat(" ").concat(word);
    }
}
