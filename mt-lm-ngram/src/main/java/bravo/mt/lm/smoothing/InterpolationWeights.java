package bravo.mt.lm.smoothing;

import bravo.mt.api.lm.NgramStatistics.HeldOutWord;
import java.util.Arrays;
import java.util.List;

/**
 * The Jelinek-Mercer weights (lambdas) of each order's relative frequency. Histories are bucketed by their count, and a
 * bucket shares one weight.
 */
final class InterpolationWeights {
    private static final int BUCKETS = 2 * Long.SIZE;
    /** A pseudo-count for and against each weight, which keeps it from 0 and 1, so that no word is impossible. */
    private static final double PRIOR = 0.5;

    /** By order less 1, then by bucket. */
    private final double[][] weights;

    InterpolationWeights(int order) {
        weights = new double[order][BUCKETS];
        for (double[] row : weights) {
            Arrays.fill(row, 0.5);
        }
    }

    double of(int order, long historyCount) {
        return weights[order - 1][bucket(historyCount)];
    }

    /** Runs one round of EM, and returns the words' perplexity before it. */
    double improve(List<HeldOutWord> words, int outcomes) {
        // The expected number of words that came down to a weight's order, and of those that it then produced.
        double[][] reached = new double[weights.length][BUCKETS];
        double[][] produced = new double[weights.length][BUCKETS];
        double[] probability = new double[weights.length + 1];
        probability[0] = 1.0 / outcomes;
        double logLikelihood = 0;
        for (HeldOutWord word : words) {
            for (int order = 1; order <= word.order(); order++) {
                probability[order] = share(word, order) + rest(word, order) * probability[order - 1];
            }
            logLikelihood += Math.log(probability[word.order()]);
            double scale = 1 / probability[word.order()];
            for (int order = word.order(); order >= 1; order--) {
                int bucket = bucket(word.historyCount(order));
                reached[order - 1][bucket] += scale * probability[order];
                produced[order - 1][bucket] += scale * share(word, order);
                scale *= rest(word, order);
            }
        }
        for (int row = 0; row < weights.length; row++) {
            maximize(weights[row], reached[row], produced[row]);
        }
        return Math.exp(-logLikelihood / words.size());
    }

    private double share(HeldOutWord word, int order) {
        return of(order, word.historyCount(order)) * word.count(order) / word.historyCount(order);
    }

    private double rest(HeldOutWord word, int order) {
        return 1 - of(order, word.historyCount(order));
    }

    /** A bucket that no held-out word reached takes the weight of the one below it. */
    private static void maximize(double[] weights, double[] reached, double[] produced) {
        for (int bucket = 1; bucket < BUCKETS; bucket++) {
            weights[bucket] = reached[bucket] > 0
                    ? (produced[bucket] + PRIOR) / (reached[bucket] + 2 * PRIOR)
                    : weights[bucket - 1];
        }
    }

    /** Two buckets to each doubling, from bucket 1: counts of 1, 2, 3, 4-5, 6-7, 8-11, 12-15 and so on. */
    private static int bucket(long count) {
        int dropped = Math.max(0, Long.SIZE - 2 - Long.numberOfLeadingZeros(count));
        return 2 * dropped + (int) (count >> dropped);
    }
}
