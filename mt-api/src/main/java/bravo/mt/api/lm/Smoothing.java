package bravo.mt.api.lm;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;

/**
 * Turns counts into an interpolated n-gram model: Pr(w | h) = share(h w) + rest(h) Pr(w | h without its first word).
 * The smoothing gives the share of each n-gram that was seen. The rest, or back-off weight, is 1 minus the sum of the
 * shares after the history, and the recursion ends in the uniform distribution.
 */
@Kind("smoothing")
public interface Smoothing {
    /** Estimates the smoothing's own parameters, such as weights or discounts. */
    Shares fit(NgramStatistics statistics, Job job);

    /**
     * Whether counts are Kneser and Ney's: an n-gram that is not of the highest order, and does not start a sentence,
     * counts once for each distinct word that precedes it.
     */
    default boolean usesContinuationCounts() {
        return false;
    }

    /** A fitted smoothing. Safe for many threads. */
    interface Shares {
        /**
         * An n-gram's discounted probability, before interpolation. The shares after one history sum to less than 1.
         *
         * @param order the n-gram's length, from 1
         * @param count the n-gram's count, at least 1
         * @param historyCount the sum of the counts of all n-grams with the same history
         * @param followers the number of those n-grams
         */
        double share(int order, long count, long historyCount, int followers);
    }
}
