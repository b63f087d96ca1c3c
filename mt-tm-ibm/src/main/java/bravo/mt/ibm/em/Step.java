package bravo.mt.ibm.em;

import java.util.Map;

/**
 * One step of EM: {@code counts = sum over shards; model = normalize(counts)}. Immutable, and safe for many threads.
 *
 * @param <M> the model that the step estimates
 */
public abstract class Step<M> {
    Step() {}

    /** The number of cells of each table that the step counts. */
    abstract Map<Table, Integer> cells();

    /** Adds a pair's expected counts and its log likelihood. */
    abstract void count(int[] source, int[] target, ShardCounts counts);

    /** The model that makes the counts most likely. */
    abstract M normalize(Counts counts);
}
