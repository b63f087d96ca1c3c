package bravo.mt.api.shard;

import java.io.IOException;

/**
 * Data in numbered shards, wherever a runner keeps them. Both methods return when all the work is done.
 *
 * @param <T> what a shard holds
 */
public interface Shards<T> {
    /** The number of shards. */
    int count();

    /** Runs a task on every shard, and makes {@code count} new shards of the blocks that it sends. */
    Blocks shuffle(Task<T> task, int count) throws IOException;

    /** Runs a task on every shard, and streams the blocks that it sends to the caller, in the order of the shards. */
    void collect(Task<T> task, Receiver receiver) throws IOException;

    /** Takes blocks, one at a time. */
    interface Receiver {
        /** Takes the next block. */
        void accept(byte[] block) throws IOException;
    }
}
