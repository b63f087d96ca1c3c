/**
 * Cleans, tokenizes and numbers a corpus in shards, and trains plugins on it, with the same result as a local run.
 * Start with {@link bravo.mt.cluster.corpus.ShardedPairSelector}.
 */
package bravo.mt.cluster.corpus;
