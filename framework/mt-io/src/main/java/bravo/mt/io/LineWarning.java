package bravo.mt.io;

import bravo.mt.api.Job;
import java.util.Locale;
import java.util.StringJoiner;

/** Collects the lines that get no links for one reason, so that a million of them still make one warning. */
public final class LineWarning {
    private static final int NAMED = 5;

    private final StringJoiner named = new StringJoiner(", ");
    private int count;

    /** Starts with no lines. */
    public LineWarning() {}

    /** Adds a line, counted from 1. */
    public void add(int line) {
        if (count++ < NAMED) {
            named.add(Integer.toString(line));
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Warns, if there is any line. */
    public void report(Job job, String reason) {
        if (count > 0) {
            String more = count > NAMED ? String.format(Locale.ROOT, " and %,d more", count - NAMED) : "";
            job.warn("no links for " + (count == 1 ? "line " : "lines ") + named + more + ": " + reason);
        }
    }
}
