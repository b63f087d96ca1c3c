package bravo.mt.lm.smoothing;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.lm.NgramStatistics;
import bravo.mt.api.lm.Smoothing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Interpolated modified Kneser-Ney (Chen and Goodman 1998): an n-gram keeps (count - discount) / count(history), and
 * each order has three discounts, for counts of 1, of 2, and of 3 or more.
 */
@Plugin(
        name = "kneser-ney",
        description = "Interpolated modified Kneser-Ney: discounts counts, and needs no held-out text")
public record KneserNey() implements Smoothing {
    private static final int DISCOUNTS = 3;

    @Override
    public boolean usesContinuationCounts() {
        return true;
    }

    @Override
    public Shares fit(NgramStatistics statistics, Job job) {
        double[][] discounts = new double[statistics.order() + 1][];
        List<String> fallen = new ArrayList<>();
        for (int order = 1; order <= statistics.order(); order++) {
            discounts[order] = estimate(statistics, order);
            if (!usable(discounts[order])) {
                discounts[order] = new double[] {0.5, 1, 1.5};
                fallen.add(order + "-grams");
            }
        }
        if (!fallen.isEmpty()) {
            job.note("too few rare " + String.join(", ", fallen) + " to estimate Kneser-Ney discounts"
                    + " (a small or repeated text, or a small vocabulary); using 0.5, 1 and 1.5");
        }
        return (order, count, historyCount, followers) ->
                (count - discounts[order][(int) Math.min(count, DISCOUNTS) - 1]) / historyCount;
    }

    /** D(c) = c - (c + 1) Y n(c + 1) / n(c), where n(c) n-grams have the count c, and Y = n(1) / (n(1) + 2 n(2)). */
    private static double[] estimate(NgramStatistics statistics, int order) {
        IntToDoubleFunction n = count -> (double) statistics.ngramsWithCount(order, count);
        double y = n.applyAsDouble(1) / (n.applyAsDouble(1) + 2 * n.applyAsDouble(2));
        return IntStream.rangeClosed(1, DISCOUNTS)
                .mapToDouble(count -> count - (count + 1) * y * n.applyAsDouble(count + 1) / n.applyAsDouble(count))
                .toArray();
    }

    /** A count that no n-gram has makes a discount NaN or negative infinity, and so fails this test too. */
    private static boolean usable(double[] discounts) {
        return Arrays.stream(discounts).allMatch(discount -> discount > 1e-6);
    }
}
