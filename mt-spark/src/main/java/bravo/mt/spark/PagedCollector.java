package bravo.mt.spark;

import static java.util.Objects.requireNonNull;

import bravo.mt.api.shard.Shards;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Streams results to the driver in bounded memory. All shards run at once and leave their results on the executors'
 * disks, from where they are fetched a page at a time. A shard's first few blocks come back with the first job.
 */
record PagedCollector(SparkDriver driver, JavaRDD<byte[]> results, Runnable check) {
    private static final long PAGE = 32 << 20;

    /** Gives the receiver every block, and returns their size. */
    long stream(Shards.Receiver receiver) throws IOException {
        long allowance = PAGE / Math.max(1, results.getNumPartitions());
        List<Tuple2<int[], byte[][]>> previews = driver.run(
                () -> results.mapPartitions(
                                blocks -> List.of(preview(blocks, allowance)).iterator())
                        .collect(),
                check);
        Iterator<byte[]> page = List.<byte[]>of().iterator();
        long bytes = 0;
        for (int shard = 0; shard < previews.size(); shard++) {
            int[] sizes = previews.get(shard)._1();
            byte[][] firstBlocks = previews.get(shard)._2();
            for (int block = 0; block < sizes.length; block++) {
                if (block >= firstBlocks.length && !page.hasNext()) {
                    page = fetch(pageFrom(shard, block, previews));
                }
                receiver.accept(block < firstBlocks.length ? firstBlocks[block] : page.next());
                bytes += sizes[block];
            }
        }
        return bytes;
    }

    /** The sizes of all of a shard's blocks, and its first blocks, up to {@code allowance} bytes. */
    private static Tuple2<int[], byte[][]> preview(Iterator<byte[]> blocks, long allowance) {
        List<Integer> sizes = new ArrayList<>();
        List<byte[]> firstBlocks = new ArrayList<>();
        long bytes = 0;
        while (blocks.hasNext()) {
            byte[] block = blocks.next();
            sizes.add(block.length);
            bytes += block.length;
            if (bytes <= allowance) {
                firstBlocks.add(block);
            }
        }
        return new Tuple2<>(sizes.stream().mapToInt(size -> size).toArray(), firstBlocks.toArray(byte[][]::new));
    }

    /** The next blocks that fill a page: for each shard, from which block to before which. */
    private static Map<Integer, int[]> pageFrom(int first, int firstBlock, List<Tuple2<int[], byte[][]>> previews) {
        Map<Integer, int[]> ranges = new TreeMap<>();
        long bytes = 0;
        for (int shard = first; shard < previews.size() && bytes < PAGE; shard++) {
            int[] sizes = previews.get(shard)._1();
            int from = shard == first ? firstBlock : previews.get(shard)._2().length;
            int to = from;
            while (to < sizes.length && bytes < PAGE) {
                bytes += sizes[to++];
            }
            if (to > from) {
                ranges.put(shard, new int[] {from, to});
            }
        }
        return ranges;
    }

    private Iterator<byte[]> fetch(Map<Integer, int[]> ranges) throws IOException {
        int[] shards = ranges.keySet().stream().mapToInt(shard -> shard).toArray();
        List<byte[]>[] fetched = driver.run(
                () -> results.mapPartitionsWithIndex(
                                (shard, blocks) -> slice(blocks, requireNonNull(ranges.get(shard))), false)
                        .collectPartitions(shards),
                check);
        return Arrays.stream(fetched).flatMap(List::stream).iterator();
    }

    private static Iterator<byte[]> slice(Iterator<byte[]> blocks, int[] range) {
        return Stream.generate(blocks::next).limit(range[1]).skip(range[0]).iterator();
    }
}
