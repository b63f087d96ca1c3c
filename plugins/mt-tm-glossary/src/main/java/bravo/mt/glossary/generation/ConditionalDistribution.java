package bravo.mt.glossary.generation;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A table such as P(e | f): a few outcomes listed for each condition, and the rest spread by a base distribution. */
final class ConditionalDistribution {
    private static final double NEGLIGIBLE = 0.02;

    private final @Nullable Int2DoubleOpenHashMap[] listed;
    private final double[] rest;
    private final IntToDoubleFunction base;

    /** A table that lists nothing yet. */
    ConditionalDistribution(int conditions, IntToDoubleFunction base) {
        this.base = base;
        listed = new Int2DoubleOpenHashMap[conditions];
        rest = new double[conditions];
        Arrays.fill(rest, 1);
    }

    /**
     * The maximization step (the paper's step 4), smoothed: a count c keeps the share c / (c + smoothing), and the rest
     * goes to the distribution of all outcomes. Without smoothing, a rare word would overfit its few sentences.
     */
    static ConditionalDistribution estimate(ConditionalCounts counters, int outcomes, double smoothing) {
        double[] totals = counters.totals();
        double[] base = new double[outcomes];
        Arrays.fill(base, 0.1);
        counters.forEach((condition, outcome, count) -> base[outcome] += count);
        double sum = Arrays.stream(base).sum();
        Arrays.setAll(base, outcome -> base[outcome] / sum);
        ConditionalDistribution table = new ConditionalDistribution(totals.length, outcome -> base[outcome]);
        counters.forEach((condition, outcome, count) -> {
            double kept = count * count / (count + smoothing);
            if (kept > NEGLIGIBLE) {
                table.list(condition, outcome, kept / totals[condition]);
            }
        });
        return table;
    }

    /** Moves probability from the base distribution to an outcome. */
    void list(int condition, int outcome, double probability) {
        Int2DoubleOpenHashMap row = listed[condition];
        if (row == null) {
            row = new Int2DoubleOpenHashMap(2, 0.5f);
            listed[condition] = row;
        }
        row.addTo(outcome, probability);
        rest[condition] -= probability;
    }

    double probability(int condition, int outcome) {
        double spread = base.applyAsDouble(outcome);
        if (condition >= listed.length) {
            return spread;
        }
        Int2DoubleOpenHashMap row = listed[condition];
        return row == null ? spread : row.get(outcome) + rest[condition] * spread;
    }
}
