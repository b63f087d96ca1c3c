package bravo.mt.phrase.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The words that must come through unchanged. */
final class Verbatim {
    private Verbatim() {}

    static boolean is(String word) {
        return bravo.mt.support.Verbatim.is(word);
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
}
