package bravo.mt.report.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One system by one metric.
 *
 * @param rows the metric's statistics for each sentence
 * @param score the headline score of the whole test set
 * @param difference from the baseline, or null if this system is the baseline
 */
public record SystemScore(
        List<double[]> rows,
        double score,
        ConfidenceInterval interval,
        @Nullable ScoreDifference difference) {}
