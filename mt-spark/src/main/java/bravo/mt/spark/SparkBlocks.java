package bravo.mt.spark;

import bravo.mt.api.shard.Blocks;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.api.java.JavaRDD;

/** Blocks in a shuffle's files on the executors' disks, or in saved files. */
final class SparkBlocks extends SparkShards<Iterator<byte[]>> implements Blocks {
    private final AtomicBoolean closed = new AtomicBoolean();

    SparkBlocks(SparkDriver driver, JavaRDD<byte[]> rdd, ReferenceCount references) {
        super(driver, rdd, references, blocks -> blocks);
    }

    /** The view holds nothing of its own: it lasts as long as its parts, and need not be closed. */
    @Override
    public Blocks and(Blocks others) {
        SparkBlocks second = (SparkBlocks) others;
        JavaRDD<byte[]> both = rdd().zipPartitions(second.rdd(), SparkBlocks::chain);
        SparkBlocks view =
                new SparkBlocks(driver(), both, ReferenceCount.viewOf(List.of(references(), second.references())));
        view.closed.set(true);
        return view;
    }

    private static Iterator<byte[]> chain(Iterator<byte[]> first, Iterator<byte[]> second) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return first.hasNext() || second.hasNext();
            }

            @Override
            public byte[] next() {
                return first.hasNext() ? first.next() : second.next();
            }
        };
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            references().release();
        }
    }
}
