package bravo.mt.ibm.em;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;

/**
 * Finds a shard's {@link Cooccurrences}, and partitions the rows by target word among {@code parts} shards. A block is
 * a sequence of rows: the target word, the row's size, and its source words, delta-coded.
 */
record CooccurrenceTask(PairLimits limits, int parts) implements Task<CorpusShard> {
    @Override
    public Worker<CorpusShard> open() {
        return (shard, content, out) -> {
            List<int[]> rows = Cooccurrences.of(limits.filter(content.pairs()), 1);
            for (int part = 0; part < parts; part++) {
                ByteWriter block = new ByteWriter();
                for (int target = part; target < rows.size(); target += parts) {
                    write(rows.get(target), target, block);
                }
                out.send(part, block.toArray());
            }
        };
    }

    /** Passes on each row with its target word. */
    static void read(byte[] block, ObjIntConsumer<int[]> rows) {
        BlockReader in = new BlockReader(block);
        while (in.hasMore()) {
            int target = in.readVarInt();
            int[] row = new int[in.readVarInt()];
            Arrays.setAll(row, each -> in.readVarInt() + (each == 0 ? 0 : row[each - 1]));
            rows.accept(row, target);
        }
    }

    private static void write(int[] row, int target, ByteWriter block) {
        if (row.length > 0) {
            block.writeVarInt(target);
            block.writeVarInt(row.length);
            for (int each = 0; each < row.length; each++) {
                block.writeVarInt(row[each] - (each == 0 ? 0 : row[each - 1]));
            }
        }
    }

    /** Unites the rows of each of a part's target words. */
    record Union() implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (part, blocks, out) -> {
                Map<Integer, List<int[]>> rows = new TreeMap<>();
                blocks.forEachRemaining(block -> read(
                        block,
                        (row, target) -> rows.computeIfAbsent(target, absent -> new ArrayList<>())
                                .add(row)));
                ByteWriter united = new ByteWriter();
                rows.forEach((target, some) -> {
                    BitSet words = new BitSet();
                    some.forEach(row -> Arrays.stream(row).forEach(words::set));
                    write(words.stream().toArray(), target, united);
                });
                out.send(0, united.toArray());
            };
        }
    }
}
