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
record Pages(Driver driver, JavaRDD<byte[]> results, Runnable check) {
    private static final long PAGE = 32 << 20;

    /** Gives the receiver every block, and returns their size. */
    long stream(Shards.Receiver receiver) throws IOException {
        long allowance = PAGE / Math.max(1, results.getNumPartitions());
        List<Tuple2<int[], byte[][]>> outlines = driver.run(
                () -> results.mapPartitions(
                                blocks -> List.of(outline(blocks, allowance)).iterator())
                        .collect(),
                check);
        Iterator<byte[]> page = List.<byte[]>of().iterator();
        long bytes = 0;
        for (int shard = 0; shard < outlines.size(); shard++) {
            int[] sizes = outlines.get(shard)._1();
            byte[][] enclosed = outlines.get(shard)._2();
            for (int block = 0; block < sizes.length; block++) {
                if (block >= enclosed.length && !page.hasNext()) {
                    page = fetch(pageFrom(shard, block, outlines));
                }
                receiver.accept(block < enclosed.length ? enclosed[block] : page.next());
                bytes += sizes[block];
            }
        }
        return bytes;
    }

    /** The sizes of a shard's blocks, and as many of the first as the allowance has room for. */
    private static Tuple2<int[], byte[][]> outline(Iterator<byte[]> blocks, long allowance) {
        List<Integer> sizes = new ArrayList<>();
        List<byte[]> enclosed = new ArrayList<>();
        long bytes = 0;
        while (blocks.hasNext()) {
            byte[] block = blocks.next();
            sizes.add(block.length);
            bytes += block.length;
            if (bytes <= allowance) {
                enclosed.add(block);
            }
        }
        return new Tuple2<>(sizes.stream().mapToInt(size -> size).toArray(), enclosed.toArray(byte[][]::new));
    }

    /** The next blocks that fill a page: for each shard, from which block to before which. */
    private static Map<Integer, int[]> pageFrom(int first, int firstBlock, List<Tuple2<int[], byte[][]>> outlines) {
        Map<Integer, int[]> ranges = new TreeMap<>();
        long bytes = 0;
        for (int shard = first; shard < outlines.size() && bytes < PAGE; shard++) {
            int[] sizes = outlines.get(shard)._1();
            int from = shard == first ? firstBlock : outlines.get(shard)._2().length;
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
