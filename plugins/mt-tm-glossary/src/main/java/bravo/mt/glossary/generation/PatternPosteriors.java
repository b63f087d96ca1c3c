package bravo.mt.glossary.generation;

import java.util.Arrays;

/**
 * The expectation step: the posterior probability of each link in a sentence pair. It sums over the generation patterns
 * approximately, by belief propagation, since the exact sum is a matrix permanent.
 *
 * <p>A source word has one primary word or none. A target word is either primary, with one source and any children, or
 * secondary, with one parent and no children. Each message is the odds of a link against no link, as computed at one
 * end without the message from the other end. The source has m words, indexed by h; the target has n, indexed by j and
 * k.
 */
final class PatternPosteriors {
    /** A difference is at least this share of the whole, so that a forced link has finite odds. */
    private static final double FLOOR = 1e-9;

    private final PatternFactors factors;
    private final PatternFactors posterior;
    private final PositionModel layout;
    private final int m;
    private final int n;

    /** At [k][h], k's odds for being the primary word of h; and at [h], their sum over k. */
    private final double[][] primaryOdds;

    private final double[] primaryOddsSums;
    /** At [k][j], j's odds for being the parent of k. */
    private final double[][] parentOdds;
    /** At [k][j], j's odds for being a child of k. */
    private final double[][] childOdds;

    /**
     * For the word being updated, at [j]: the weight of the sets of children on j's side that lack j. {@link #with} is
     * that of the sets that have j, leaving out j's own odds.
     */
    private final double[] without;

    private final double[] with;
    /** For the word being updated, at [side]: the weight of all sets of children. */
    private final double[] sides = {1, 1};
    /** At [j][size], the weight of the sets of children before j. */
    private final double[][] before;

    private final double[] after;

    private PatternPosteriors(PatternFactors factors) {
        this.factors = factors;
        layout = factors.layout;
        m = factors.nullWord.length;
        n = factors.primary.length;
        posterior = new PatternFactors(layout, m, n);
        primaryOdds = PatternFactors.rows(n, m);
        primaryOddsSums = new double[m];
        parentOdds = PatternFactors.rows(n, n);
        childOdds = PatternFactors.rows(n, n);
        without = new double[n];
        with = new double[n];
        before = PatternFactors.rows(n + 1, layout.maxSecondary + 1);
        after = new double[layout.maxSecondary + 2];
    }

    /** The probability of each event, given both sentences. */
    static PatternFactors posterior(PatternFactors factors, int sweeps) {
        PatternPosteriors sum = new PatternPosteriors(factors);
        sum.start();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int k = 0; k < sum.n; k++) {
                sum.update(sweep % 2 == 0 ? k : sum.n - 1 - k);
            }
        }
        for (int h = 0; h < sum.m; h++) {
            sum.posterior.nullWord[h] =
                    factors.nullWord[h] / (factors.nullWord[h] + Math.max(0, sum.primaryOddsSums[h]));
        }
        return sum.posterior;
    }

    private void start() {
        for (int k = 0; k < n; k++) {
            double total = 0;
            for (int j = 0; j < n; j++) {
                parentOdds[k][j] = factors.secondary[k][j];
                total += parentOdds[k][j];
            }
            for (int h = 0; h < m; h++) {
                total += factors.primary[k][h];
            }
            for (int h = 0; h < m; h++) {
                primaryOdds[k][h] = factors.primary[k][h] / total;
                primaryOddsSums[h] += primaryOdds[k][h];
            }
        }
    }

    private void update(int k) {
        double[] sources = posterior.primary[k];
        double[] oddsOfK = primaryOdds[k];
        double[] weight = factors.primary[k];
        double asPrimary = 0;
        for (int h = 0; h < m; h++) {
            primaryOddsSums[h] = Math.max(0, primaryOddsSums[h] - oddsOfK[h]);
            sources[h] = weight[h] / (factors.nullWord[h] + primaryOddsSums[h]);
            asPrimary += sources[h];
        }
        int from = layout.from(k, PositionModel.LEFT);
        int to = layout.to(k, layout.sides - 1, n);
        double asSecondary = 0;
        for (int j = from; j < to; j++) {
            asSecondary += parentOdds[k][j];
        }
        for (int side = 0; side < layout.sides; side++) {
            sumChildSets(k, side);
        }
        double childSets = sides[0] * sides[1];
        double total = asPrimary * childSets + asSecondary;
        double share = childSets / total;
        for (int h = 0; h < m; h++) {
            sources[h] *= share;
            oddsOfK[h] = weight[h] * share / (1 + FLOOR - sources[h]);
            primaryOddsSums[h] += oddsOfK[h];
        }
        for (int side = 0; side < layout.sides; side++) {
            double rest = asPrimary * sides[1 - side];
            for (int j = layout.from(k, side); j < layout.to(k, side, n); j++) {
                double unlinked = 1 / (rest * without[j] + (asSecondary - parentOdds[k][j]) + FLOOR * total);
                posterior.secondary[k][j] = parentOdds[k][j] / total;
                parentOdds[j][k] = factors.secondary[j][k] * rest * with[j] * unlinked;
                childOdds[j][k] = factors.secondary[k][j] * unlinked;
            }
            double[] sizes = posterior.secondaryCount[k * layout.sides + side];
            for (int size = 0; size < sizes.length; size++) {
                sizes[size] *= rest / total;
            }
        }
    }

    /** Sums R times the children's odds over all sets of children: forward by size, then backward for each child. */
    private void sumChildSets(int k, int side) {
        int from = layout.from(k, side);
        int to = layout.to(k, side, n);
        double[] countProbabilities = factors.secondaryCount[k * layout.sides + side];
        double[] odds = childOdds[k];
        Arrays.fill(before[from], 0);
        before[from][0] = 1;
        for (int j = from; j < to; j++) {
            double[] last = before[j];
            double[] next = before[j + 1];
            next[0] = 1;
            for (int size = 1; size < countProbabilities.length; size++) {
                next[size] = last[size] + odds[j] * last[size - 1];
            }
        }
        for (int size = 0; size < countProbabilities.length; size++) {
            after[size] = countProbabilities[size];
            posterior.secondaryCount[k * layout.sides + side][size] = countProbabilities[size] * before[to][size];
        }
        for (int j = to - 1; j >= from; j--) {
            double[] sets = before[j];
            double absent = 0;
            double present = 0;
            for (int size = 0; size < countProbabilities.length; size++) {
                absent += sets[size] * after[size];
                present += sets[size] * after[size + 1];
                after[size] += odds[j] * after[size + 1];
            }
            without[j] = absent;
            with[j] = present;
        }
        sides[side] = after[0];
    }
}
