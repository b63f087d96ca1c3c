package bravo.mt.text.format;

import bravo.mt.api.Job;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces line breaks with spaces, for formats that have one segment on each line, and counts the segments changed.
 */
public final class LineBreakRemover {
    private final Pattern breaks;
    private final String what;
    private long changed;

    private LineBreakRemover(String characters, String what) {
        this.breaks = Pattern.compile("[" + characters + "]+");
        this.what = what;
    }

    /** For a line of its own. */
    public static LineBreakRemover forLines() {
        return new LineBreakRemover("\r\n", "line breaks");
    }

    /** For a cell between tabs. */
    public static LineBreakRemover forCells() {
        return new LineBreakRemover("\r\n\t", "line breaks or tabs");
    }

    /** The text with a space for each run of breaks inside it, and without those at its ends. */
    public String remove(String text) {
        Matcher matcher = breaks.matcher(text);
        if (!matcher.find()) {
            return text;
        }
        changed++;
        return matcher.replaceAll(run -> run.start() == 0 || run.end() == text.length() ? "" : " ");
    }

    /** Says how many segments have changed, if any. */
    public void report(Job job) {
        if (changed > 0) {
            job.note(String.format(
                    Locale.ROOT, "segments whose %s became spaces: %,d; TMX, XLIFF and CSV keep them", what, changed));
        }
    }
}
