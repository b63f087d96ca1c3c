package bravo.mt.report.judge;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Applies the metrics {@code exact} and {@code keystrokes} to single sentences, so that the judging page counts exactly
 * as they do.
 */
final class SentenceMetrics {
    private final Metric exact;
    private final Metric keystrokes;

    SentenceMetrics() throws IOException {
        PluginCatalog catalog = new PluginCatalog(List.of());
        exact = catalog.get(Metric.class, "exact");
        keystrokes = catalog.get(Metric.class, "keystrokes");
    }

    boolean isExact(Segment segment) throws IOException {
        return score(exact, segment, "exact") > 0;
    }

    KeystrokeTotals toReference(Segment segment) throws IOException {
        return KeystrokeTotals.of(1, score(keystrokes, segment, "strokes"), score(keystrokes, segment, "letters"));
    }

    long strokes(String output, String correction) throws IOException {
        return score(keystrokes, new Segment("", output, List.of(correction)), "strokes");
    }

    private static long score(Metric metric, Segment segment, String name) throws IOException {
        return Objects.requireNonNull(
                        metric.scores(metric.statistics(List.of(segment))[0]).get(name))
                .longValue();
    }
}
