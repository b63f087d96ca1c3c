package bravo.mt.spark;

import java.util.Iterator;
import java.util.Objects;
import org.apache.spark.Partitioner;
import scala.Tuple2;

/**
 * Partitions blocks by a key that packs the destination shard, the sending shard and a serial number. Sorting by that
 * key gives a shard its blocks in the order that {@link bravo.mt.api.shard.Blocks} promises.
 */
final class ShardPartitioner extends Partitioner {
    private static final long serialVersionUID = 1;
    private static final int SHARD_BITS = 19;
    private static final int SERIAL_BITS = 25;

    private final int count;

    ShardPartitioner(int count) {
        this.count = count;
    }

    Iterator<Tuple2<Long, byte[]>> keyed(int sender, Iterator<Tuple2<Integer, byte[]>> sent) {
        return new Iterator<>() {
            private long serial;

            @Override
            public boolean hasNext() {
                return sent.hasNext();
            }

            @Override
            public Tuple2<Long, byte[]> next() {
                Tuple2<Integer, byte[]> block = sent.next();
                long to = Objects.checkIndex(block._1(), count);
                if ((to | sender) >> SHARD_BITS != 0 || serial >> SERIAL_BITS != 0) {
                    throw new IllegalStateException("a shuffle has too many shards or blocks");
                }
                return new Tuple2<>((((to << SHARD_BITS) | sender) << SERIAL_BITS) | serial++, block._2());
            }
        };
    }

    @Override
    public int numPartitions() {
        return count;
    }

    @Override
    public int getPartition(Object key) {
        return (int) ((Long) key >> (SHARD_BITS + SERIAL_BITS));
    }
}
