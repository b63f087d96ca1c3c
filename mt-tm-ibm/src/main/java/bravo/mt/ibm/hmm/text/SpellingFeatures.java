package bravo.mt.ibm.hmm.text;

import it.unimi.dsi.fastutil.HashCommon;
import java.text.Normalizer;
import java.util.Locale;

/** What the aligner takes from a word's letters. It knows no language, and counts in code points. */
public final class SpellingFeatures {
    /** The {@link #cognateKey} of the unknown word, which matches no other. */
    public static final int NO_COGNATE_KEY = 0;

    private static final int LETTERS_COMPARED = 4;

    private SpellingFeatures() {}

    /** The word without its case. */
    public static String fold(String word) {
        return Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    /** The first code points of a folded word, or all of it if it starts with a digit: 10000 is no form of 100000. */
    public static String stem(String folded, int length) {
        boolean whole = folded.codePointCount(0, folded.length()) <= length || Character.isDigit(folded.codePointAt(0));
        return whole ? folded : folded.substring(0, folded.offsetByCodePoints(0, length));
    }

    /**
     * A hash of a word's first four letters without accents, which names and cognates tend to share across languages.
     */
    static int cognateKey(String folded) {
        String bare = Normalizer.normalize(folded, Normalizer.Form.NFD);
        int letters = 0;
        int hash = 1;
        for (int at = 0; at < bare.length() && letters < LETTERS_COMPARED; at = bare.offsetByCodePoints(at, 1)) {
            int point = bare.codePointAt(at);
            if (Character.getType(point) != Character.NON_SPACING_MARK) {
                hash = HashCommon.murmurHash3(hash + point);
                letters += Character.isDigit(point) ? 0 : 1;
            }
        }
        return hash;
    }
}
