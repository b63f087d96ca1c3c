package bravo.mt.pipeline.compare;

import java.util.Arrays;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
    /** All but the least and the greatest fortieth of some bootstrap samples. */
    static Interval of(double[] samples) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        int tail = sorted.length / 40;
        return new Interval(sorted[tail], sorted[sorted.length - 1 - tail]);
    }
}
