package bravo.mt.ibm.em;

import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/**
 * One step of EM: {@code counts = sum over shards; model = normalize(counts)}. Immutable, and safe for many threads.
 *
 * @param <M> the model that the step estimates
 */
abstract class EmStep<M> {
    /** The number of cells of each table that the step counts. */
    abstract Map<CountTable, Integer> cells();

    /** Adds the expected counts and the log likelihood of the corpus's pair with this number. */
    abstract void count(int number, int[] source, int[] target, ShardCounts counts);

    /** The model that makes the counts most likely. */
    abstract M normalize(ExpectedCounts counts);

    /**
     * Saves in a folder what another machine needs for the E step. Steps that only chains and Model 4 use do not
     * support this.
     */
    Packed pack(Path folder) throws IOException {
        throw new UnsupportedOperationException("this step runs in memory only");
    }

    /** A step in serializable form: a record of plain values. */
    interface Packed {
        /** Loads the model, and gives the step for any shard's pairs. */
        Function<Corpus, EmStep<?>> open() throws IOException;
    }
}
