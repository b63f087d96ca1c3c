package bravo.mt.ibm.em;

import java.util.Map;

/**
 * One step of EM: {@code counts = sum over shards; model = normalize(counts)}. Immutable, and safe for many threads.
 *
 * @param <M> the model that the step estimates
 */
abstract class Step<M> {
    /** The number of cells of each table that the step counts. */
    abstract Map<Table, Integer> cells();

    /** Adds the expected counts and the log likelihood of the corpus's pair with this number. */
    abstract void count(int number, int[] source, int[] target, ShardCounts counts);

    /** The model that makes the counts most likely. */
    abstract M normalize(Counts counts);
}
