package bravo.mt.lm.shard;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.text.Vocabulary;

/**
 * Maps a shard to the shard of a {@link DerivedCorpus}. It is serialized with each task, so it must be a record of
 * plain values.
 *
 * @param <T> what the underlying shards hold
 */
public interface ShardMapper<T> {
    /** The shard whose target side is the derived text, in the given vocabulary. */
    CorpusShard derive(int shard, T content, Vocabulary vocabulary);
}
