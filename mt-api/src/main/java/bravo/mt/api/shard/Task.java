package bravo.mt.api.shard;

import java.io.IOException;

/**
 * Work on one shard, which may run on another machine, and again after a failure. So a task is a record of plain
 * values: numbers, strings, enums, arrays of numbers, lists, records such as plugins, and paths. The file or folder
 * that a path names travels with the task. The record's package is open to {@code bravo.mt.pipeline}.
 *
 * @param <T> what a shard holds
 */
public interface Task<T> {
    /** Loads what all shards need. It is called once on each machine. */
    Worker<T> open() throws IOException;

    /** An opened task. Safe for many threads. */
    interface Worker<T> {
        /** Sends the same blocks whenever it is given the same shard. */
        void run(int shard, T content, Outbox out) throws IOException;
    }

    /** Takes a worker's results, which are best sent in few blocks of up to some megabytes. */
    interface Outbox {
        /** Sends a block, which is not changed afterwards, to a shard. {@link Shards#collect} ignores the number. */
        void send(int shard, byte[] block) throws IOException;
    }
}
