package bravo.mt.text.token;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;

/** Breaks a run of Chinese, Japanese, Thai or the like by ICU's dictionaries, which load on the first call. */
final class UnspacedWords {
    private UnspacedWords() {}

    static List<String> of(String run) {
        return between(BreakIterator.getWordInstance(ULocale.ROOT), run);
    }

    /** The pieces of a text between its breaks. */
    static List<String> between(BreakIterator breaks, String text) {
        breaks.setText(text);
        List<String> pieces = new ArrayList<>();
        for (int start = 0, end = breaks.next(); end != BreakIterator.DONE; start = end, end = breaks.next()) {
            pieces.add(text.substring(start, end));
        }
        return pieces;
    }
}
