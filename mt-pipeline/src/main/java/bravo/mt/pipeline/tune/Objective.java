package bravo.mt.pipeline.tune;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.report.Evaluation;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A metric's headline score, turned so that more is better.
 *
 * @param sign -1 if the metric counts errors, and else 1
 */
record Objective(Metric metric, String name, int sign) implements ToDoubleFunction<double[]> {
    /** Finds which way a metric points: it counts errors if it gives the references less than it gives no output. */
    static Objective of(Metric metric, Bitext dev) throws IOException {
        Map.Entry<String, Number> right = headline(metric, dev, dev.target());
        Number wrong =
                headline(metric, dev, Collections.nCopies(dev.size(), "")).getValue();
        return new Objective(metric, right.getKey(), right.getValue().doubleValue() < wrong.doubleValue() ? -1 : 1);
    }

    @Override
    public double applyAsDouble(double[] sum) {
        return sign * Objects.requireNonNull(metric.scores(sum).get(name)).doubleValue();
    }

    /** A value as the metric itself would show it. */
    String describe(double value) {
        return String.format(Locale.ROOT, "%s %.2f", name, sign * value);
    }

    private static Map.Entry<String, Number> headline(Metric metric, Bitext dev, List<String> output)
            throws IOException {
        List<Segment> segments = IntStream.range(0, dev.size())
                .mapToObj(line -> new Segment(
                        dev.source().get(line),
                        output.get(line),
                        List.of(dev.target().get(line))))
                .toList();
        return Evaluation.score(List.of(metric), segments).entrySet().iterator().next();
    }
}
