/**
 * Counts and smooths n-grams in bounded memory. Start with {@link NgramEstimator}; {@link ShardedNgramEstimator} does
 * the same on a cluster.
 *
 * <p>An n-gram's <em>followers</em> are the words seen after it, and its <em>predecessors</em> those seen before it.
 */
package bravo.mt.lm.estimate;
