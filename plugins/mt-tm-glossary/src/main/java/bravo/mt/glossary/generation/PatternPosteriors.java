package bravo.mt.glossary.generation;

import java.util.Arrays;

/**
 * Sums over the generation patterns of a sentence pair by belief propagation, since the exact sum is a permanent.
 *
 * <p>A source word has one primary word or none. A target word is either primary, with one source and any children, or
 * secondary, with one parent and no children. Each message is the odds of a link against no link, as one end sees them
 * when it leaves out what the other end told it.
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
    private final double[][] claims;

    private final double[] claimed;
    /** At [k][j], j's odds for being the parent of k. */
    private final double[][] offers;
    /** At [k][j], j's odds for being a child of k. */
    private final double[][] requests;

    /** For the word in hand, at [j]: the weight of its side's broods without j, and with j at odds 1. */
    private final double[] without;

    private final double[] with;
    /** For the word in hand, at [side]: the weight of all broods. */
    private final double[] sides = {1, 1};
    /** At [j][size], the weight of the sets of children before j. */
    private final double[][] before;

    private final double[] after;

    private PatternPosteriors(PatternFactors factors) {
        this.factors = factors;
        layout = factors.layout;
        m = factors.silent.length;
        n = factors.primary.length;
        posterior = new PatternFactors(layout, m, n);
        claims = PatternFactors.rows(n, m);
        claimed = new double[m];
        offers = PatternFactors.rows(n, n);
        requests = PatternFactors.rows(n, n);
        without = new double[n];
        with = new double[n];
        before = PatternFactors.rows(n + 1, layout.brood + 1);
        after = new double[layout.brood + 2];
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
            sum.posterior.silent[h] = factors.silent[h] / (factors.silent[h] + Math.max(0, sum.claimed[h]));
        }
        return sum.posterior;
    }

    private void start() {
        for (int k = 0; k < n; k++) {
            double total = 0;
            for (int j = 0; j < n; j++) {
                offers[k][j] = factors.secondary[k][j];
                total += offers[k][j];
            }
            for (int h = 0; h < m; h++) {
                total += factors.primary[k][h];
            }
            for (int h = 0; h < m; h++) {
                claims[k][h] = factors.primary[k][h] / total;
                claimed[h] += claims[k][h];
            }
        }
    }

    private void update(int k) {
        double[] sources = posterior.primary[k];
        double[] claim = claims[k];
        double[] weight = factors.primary[k];
        double asPrimary = 0;
        for (int h = 0; h < m; h++) {
            claimed[h] = Math.max(0, claimed[h] - claim[h]);
            sources[h] = weight[h] / (factors.silent[h] + claimed[h]);
            asPrimary += sources[h];
        }
        int from = layout.from(k, PositionModel.LEFT);
        int to = layout.to(k, layout.sides - 1, n);
        double asSecondary = 0;
        for (int j = from; j < to; j++) {
            asSecondary += offers[k][j];
        }
        for (int side = 0; side < layout.sides; side++) {
            sumBroods(k, side);
        }
        double broods = sides[0] * sides[1];
        double total = asPrimary * broods + asSecondary;
        double share = broods / total;
        for (int h = 0; h < m; h++) {
            sources[h] *= share;
            claim[h] = weight[h] * share / (1 + FLOOR - sources[h]);
            claimed[h] += claim[h];
        }
        for (int side = 0; side < layout.sides; side++) {
            double rest = asPrimary * sides[1 - side];
            for (int j = layout.from(k, side); j < layout.to(k, side, n); j++) {
                double unlinked = 1 / (rest * without[j] + (asSecondary - offers[k][j]) + FLOOR * total);
                posterior.secondary[k][j] = offers[k][j] / total;
                offers[j][k] = factors.secondary[j][k] * rest * with[j] * unlinked;
                requests[j][k] = factors.secondary[k][j] * unlinked;
            }
            double[] sizes = posterior.brood[k * layout.sides + side];
            for (int size = 0; size < sizes.length; size++) {
                sizes[size] *= rest / total;
            }
        }
    }

    /** Sums R times the children's odds over all sets of children: forward by size, then backward for each child. */
    private void sumBroods(int k, int side) {
        int from = layout.from(k, side);
        int to = layout.to(k, side, n);
        double[] brood = factors.brood[k * layout.sides + side];
        double[] odds = requests[k];
        Arrays.fill(before[from], 0);
        before[from][0] = 1;
        for (int j = from; j < to; j++) {
            double[] last = before[j];
            double[] next = before[j + 1];
            next[0] = 1;
            for (int size = 1; size < brood.length; size++) {
                next[size] = last[size] + odds[j] * last[size - 1];
            }
        }
        for (int size = 0; size < brood.length; size++) {
            after[size] = brood[size];
            posterior.brood[k * layout.sides + side][size] = brood[size] * before[to][size];
        }
        for (int j = to - 1; j >= from; j--) {
            double[] sets = before[j];
            double absent = 0;
            double present = 0;
            for (int size = 0; size < brood.length; size++) {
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
