package bravo.mt.pipeline.tune;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.corpus.RawBitext;
import bravo.mt.report.compare.MetricComparison;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * A metric's main score, negated if lower is better, so that a tuner always maximizes.
 *
 * @param name the name of that score, such as BLEU
 */
record TuningObjective(Metric metric, String name) implements ToDoubleFunction<double[]> {
    static TuningObjective of(Metric metric, RawBitext dev) throws IOException {
        Segment sample = new Segment(dev.source().get(0), "", dev.target().subList(0, 1));
        return new TuningObjective(metric, MetricComparison.name(metric, metric.statistics(List.of(sample))[0]));
    }

    @Override
    public double applyAsDouble(double[] sum) {
        return oriented(MetricComparison.headline(metric, sum));
    }

    /** A value as the metric itself would show it. */
    String describe(double value) {
        return String.format(Locale.ROOT, "%s %.2f", name, oriented(value));
    }

    /** From the metric's score to the objective, or back. */
    double oriented(double value) {
        return metric.higherIsBetter() ? value : -value;
    }
}
