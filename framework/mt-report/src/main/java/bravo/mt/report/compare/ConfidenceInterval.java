package bravo.mt.report.compare;

import java.util.Arrays;

/** A 95% confidence interval. */
public record ConfidenceInterval(double low, double high) {
    /** The 2.5th to the 97.5th percentile of some bootstrap samples. */
    static ConfidenceInterval of(double[] samples) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        int tail = sorted.length / 40;
        return new ConfidenceInterval(sorted[tail], sorted[sorted.length - 1 - tail]);
    }
}
