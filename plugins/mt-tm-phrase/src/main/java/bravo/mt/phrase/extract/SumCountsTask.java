package bravo.mt.phrase.extract;

import bravo.mt.api.shard.Task;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Sums what {@link ShardCountsTask} sent, and tells each sender the totals that differ from its own counts. Most
 * phrases are in one shard only, and need no answer.
 */
record SumCountsTask() implements Task<Iterator<byte[]>> {
    /** About what a key and its count take in a block. */
    private static final int ENTRY_BYTES = 9;

    @Override
    public Worker<Iterator<byte[]>> open() {
        return (shard, content, out) -> {
            List<byte[]> blocks = new ArrayList<>();
            content.forEachRemaining(blocks::add);
            Long2LongOpenHashMap totals = tableFor(blocks);
            for (byte[] block : blocks) {
                BlockReader in = new BlockReader(block);
                in.readVarInt();
                addAll(in, totals);
            }
            for (byte[] block : blocks) {
                BlockReader in = new BlockReader(block);
                out.send(in.readVarInt(), answer(in, totals));
            }
        };
    }

    /** The corpus-wide counts for a shard that received these answers. */
    static GlobalCounts globalCounts(Iterator<byte[]> answers) {
        List<byte[]> blocks = new ArrayList<>();
        answers.forEachRemaining(blocks::add);
        Long2LongOpenHashMap totals = tableFor(blocks);
        for (byte[] block : blocks) {
            for (BlockReader in = new BlockReader(block); in.hasMore(); ) {
                totals.put(in.readLong(), in.readVarLong());
            }
        }
        return totals::getOrDefault;
    }

    private static Long2LongOpenHashMap tableFor(List<byte[]> blocks) {
        return new Long2LongOpenHashMap(
                blocks.stream().mapToInt(block -> block.length / ENTRY_BYTES).sum());
    }

    private static void addAll(BlockReader in, Long2LongOpenHashMap totals) {
        while (in.hasMore()) {
            totals.addTo(in.readLong(), in.readVarLong());
        }
    }

    private static byte[] answer(BlockReader in, Long2LongOpenHashMap totals) {
        ByteWriter answer = new ByteWriter();
        while (in.hasMore()) {
            long key = in.readLong();
            long total = totals.get(key);
            if (total != in.readVarLong()) {
                answer.writeLong(key);
                answer.writeVarLong(total);
            }
        }
        return answer.toArray();
    }
}
