package bravo.mt.testkit;

import bravo.mt.api.align.Link;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The assertions that the contracts share. */
final class Checks {
    private Checks() {}

    /** Fails, unless a promise holds, with a message in the form of {@link String#format}. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of every plugin.
    static void require(boolean holds, String message, @Nullable Object... arguments) {
        if (!holds) {
            throw new AssertionError(String.format(Locale.ROOT, message, arguments));
        }
    }

    static <T> T present(@Nullable T value, String message) {
        if (value == null) {
            throw new AssertionError(message);
        }
        return value;
    }

    /** The result of a call into a plugin; an exception is a failure that says what the plugin was given. */
    static <T> T surviving(String given, Callable<T> call) {
        try {
            return call.call();
        } catch (Exception e) {
            throw new AssertionError("the plugin must take " + given + ", but threw " + e, e);
        }
    }

    static boolean isOneLine(String text) {
        return !text.isBlank() && text.lines().count() == 1;
    }

    /** Whether two numbers differ by no more than a tolerance, which is relative above 1. */
    static boolean close(double first, double second, double tolerance) {
        return Double.compare(first, second) == 0
                || Math.abs(first - second) / Math.max(1, Math.abs(first)) <= tolerance;
    }

    static boolean isWithin(Link link, int sourceLength, int targetLength) {
        return link.source() >= 0 && link.source() < sourceLength && link.target() >= 0 && link.target() < targetLength;
    }

    static boolean descends(DoubleStream numbers) {
        double[] all = numbers.toArray();
        return IntStream.range(1, all.length).allMatch(at -> all[at] <= all[at - 1] + 1e-9);
    }
}
