package bravo.mt.phrase.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells by its spelling whether a word must come through unchanged: a number, an address, a placeholder, a tag, an
 * entity or an emoji. An engine sees words that are already cut, so this takes in all that the tokenizers keep whole.
 */
final class Verbatim {
    private static final Pattern SPELLING = Pattern.compile(
            "\\p{Nd}[^\\p{L}]*" // a number
                    + "|.*://.*|(?i:www)\\..+|[\\w.+-]+@.+" // an address
                    + "|<.+>|&#?\\w+;|%.+|\\$?\\{.*\\}" // markup or a placeholder
                    + "|.*[\\x{231a}-\\x{23ff}\\x{2600}-\\x{27bf}\\x{2b00}-\\x{2bff}"
                    + "\\x{1f000}-\\x{1faff}\\x{fe0f}\\x{20e3}].*");

    private Verbatim() {}

    static boolean is(String word) {
        return !isPlain(word) && SPELLING.matcher(word).matches();
    }

    /** The verbatim words among some, sorted. */
    static List<String> among(List<String> words) {
        List<String> found = new ArrayList<>();
        for (String word : words) {
            if (is(word)) {
                found.add(word);
            }
        }
        Collections.sort(found);
        return found;
    }

    private static boolean isPlain(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (!Character.isLetter(word.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
