package bravo.mt.text.token;

import bravo.mt.support.Characters;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Half-width katakana, in which a voicing mark is a character of its own. */
final class HalfWidthKana {
    private static final Pattern RUN = Pattern.compile("[ｦ-ﾟ]+");

    private HalfWidthKana() {}

    static String widen(String text) {
        return RUN.matcher(text).replaceAll(run -> Normalizer.normalize(run.group(), Normalizer.Form.NFKC));
    }

    /** How many characters of a line, from an index on, were widened to a word. */
    static int typedLength(String line, int start, String word) {
        int end = start;
        for (int i = 0; i < word.length(); i++) {
            boolean voiced = Characters.isOneOf(Characters.at(line, end + 1), "ﾞﾟ")
                    && widen(line.substring(end, end + 2)).length() == 1;
            end += voiced ? 2 : 1;
        }
        return end - start;
    }
}
