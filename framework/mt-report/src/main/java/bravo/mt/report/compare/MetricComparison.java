package bravo.mt.report.compare;

import bravo.mt.api.eval.Metric;
import java.util.List;

/**
 * The scores of all systems in a comparison, by one metric. A metric's <em>headline</em> score is the first of those
 * that it gives.
 *
 * @param name that of the metric's headline score
 * @param signature the number of references and the metric's settings
 * @param results one for each system, in the systems' order
 */
public record MetricComparison(Metric metric, String name, String signature, List<SystemScore> results) {
    /** What to quote beside a score, so that a reader can compute the same. */
    public static String signature(Metric metric, int references) {
        return "nrefs:" + references + (metric.signature().isEmpty() ? "" : "|" + metric.signature());
    }

    /** The headline score of one system's sentence. */
    public double sentenceScore(int system, int sentence) {
        return metric.sentenceScore(results.get(system).rows().get(sentence));
    }

    /** The name of a metric's headline score, given its statistics for any one sentence. */
    public static String name(Metric metric, double[] row) {
        return metric.scores(row).keySet().iterator().next();
    }

    /** The headline score, given the sum of the sentences' statistics. */
    public static double headline(Metric metric, double[] sum) {
        return metric.scores(sum).values().iterator().next().doubleValue();
    }
}
