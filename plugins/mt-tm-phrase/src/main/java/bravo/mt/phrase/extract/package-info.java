/**
 * Extracts, counts and prunes phrase pairs. Start with {@link TableTraining}; {@link ShardedTableTraining} does the
 * same on a cluster.
 *
 * <p>Pairs may be extracted from several alignments of the corpus at once. Each is a <em>link set</em>, known by its
 * index.
 */
package bravo.mt.phrase.extract;
