package bravo.mt.lm.shard;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.text.Vocabulary;

/**
 * Makes the shards of a {@link DerivedCorpus}. It travels with each task, and so is a record of plain values.
 *
 * @param <T> what the underlying shards hold
 */
public interface ShardMapper<T> {
    /** The shard whose target side is the derived text, in the given vocabulary. */
    CorpusShard derive(int shard, T content, Vocabulary vocabulary);
}
