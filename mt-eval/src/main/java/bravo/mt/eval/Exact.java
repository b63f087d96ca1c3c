package bravo.mt.eval;

import bravo.mt.api.Plugin;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import java.util.List;
import java.util.Map;

/** The percentage of exact matches. A sentence's row is {1, 1} if it equals a reference, and else {0, 1}. */
@Plugin(name = "exact", description = "The percentage of sentences that equal a reference")
public record Exact() implements Metric {
    /** Whether the output is a reference, but for the amount and kind of space around its words. */
    public static boolean matches(Segment segment) {
        return segment.references().stream()
                .map(MetricWhitespace::split)
                .anyMatch(MetricWhitespace.split(segment.hypothesis())::equals);
    }

    @Override
    public double[][] statistics(List<Segment> segments) {
        return segments.stream()
                .map(segment -> new double[] {matches(segment) ? 1 : 0, 1})
                .toArray(double[][]::new);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("exact", sum[1] == 0 ? 0 : 100 * sum[0] / sum[1]);
    }
}
