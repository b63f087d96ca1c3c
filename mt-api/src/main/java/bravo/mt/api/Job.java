package bravo.mt.api;

import java.util.Locale;

/** What a long computation may use, and where it reports. All methods are safe for many threads. */
public interface Job {
    /** How many threads may work at once. Results must not depend on it. */
    int threads();

    /** Starts a task of {@code total} units, or of unknown size if that is 0. */
    default Progress start(String task, long total) {
        return units -> {};
    }

    /** Tells the user something in one line. */
    default void note(String message) {}

    /** Tells the user, in one line, about something that may spoil the result. */
    default void warn(String message) {
        note("warning: " + message);
    }

    /** Reports a finished round of training, counted from 1. */
    default void round(String model, int round, double perplexity) {
        note(String.format(Locale.ROOT, "%s, round %d: perplexity %.2f", model, round, perplexity));
    }

    /** A job that reports nothing, not even warnings, and has at least one thread. */
    static Job silent(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return () -> threads;
    }

    /** A task under way. */
    interface Progress extends AutoCloseable {
        /** Counts units as done. */
        void advance(long units);

        /** Ends the task, whether or not all units are done. */
        @Override
        default void close() {}
    }
}
