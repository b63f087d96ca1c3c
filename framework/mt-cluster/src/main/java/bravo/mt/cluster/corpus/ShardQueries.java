package bravo.mt.cluster.corpus;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.cluster.RawShard;
import bravo.mt.corpus.Cleaning;
import bravo.mt.corpus.RawBitext;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tasks that bring the driver a few figures, or a few pairs, from each shard of raw text. */
final class ShardQueries {
    private ShardQueries() {}

    /** Sums each side's characters, and its lines that are not blank. */
    record Lengths() implements Task<Iterator<byte[]>> {
        /** The mean length of a target line divided by that of a source line. */
        double expected(Blocks corpus) throws IOException {
            Cleaning.Length[] sums = {new Cleaning.Length(0, 0), new Cleaning.Length(0, 0)};
            corpus.collect(this, bytes -> {
                BlockMessage block = new BlockMessage(bytes);
                Arrays.setAll(sums, side -> sums[side].plus(new Cleaning.Length(block.readLong(), block.readLong())));
            });
            return sums[1].over(sums[0]);
        }

        @Override
        public Worker<Iterator<byte[]>> open() {
            return ShardFilter.OPEN.worker((number, shard, selection, out) -> {
                BlockMessage.Writer block = new BlockMessage.Writer(BlockMessage.Content.VALUES);
                selection
                        .lengths()
                        .forEach(side -> block.writeLong(side.characters()).writeLong(side.lines()));
                block.send(0, out);
            });
        }
    }

    /** The hashes of each side's different lines, or none if the shard alone has {@code most}. */
    record DistinctLines(ShardFilter filter, int most) implements Task<Iterator<byte[]>> {
        int count(Blocks corpus) throws IOException {
            List<LongSet> seen = List.of(new LongOpenHashSet(), new LongOpenHashSet());
            int[] counts = new int[2];
            corpus.collect(this, bytes -> {
                BlockMessage block = new BlockMessage(bytes);
                for (int side = 0; side < 2; side++) {
                    counts[side] = Math.max(counts[side], block.readInt());
                    long[] hashes = block.readLongs();
                    if (counts[side] < most) {
                        seen.get(side).addAll(LongArrayList.wrap(hashes));
                        counts[side] = Math.min(most, seen.get(side).size());
                    }
                }
            });
            return Math.min(counts[0], counts[1]);
        }

        @Override
        public Worker<Iterator<byte[]>> open() {
            return filter.worker((number, shard, selection, out) -> {
                BlockMessage.Writer block = new BlockMessage.Writer(BlockMessage.Content.VALUES);
                for (List<String> side : selection.train().sides()) {
                    long[] hashes = side.stream()
                            .distinct()
                            .limit(most)
                            .mapToLong(DistinctLines::hash)
                            .toArray();
                    block.writeInt(hashes.length).writeLongs(hashes.length == most ? new long[0] : hashes);
                }
                block.send(0, out);
            });
        }

        private static long hash(String line) {
            return line.chars().asLongStream().reduce(1, (hash, character) -> HashCommon.mix(hash + character));
        }
    }

    /** The pairs with some numbers, which are sorted. */
    record Texts(long[] numbers, int shardPairs) implements Task<Iterator<byte[]>> {
        RawBitext of(Blocks corpus) throws IOException {
            List<RawBitext> parts = new ArrayList<>();
            corpus.collect(this, bytes -> parts.add(new BlockMessage(bytes).readBitext()));
            return RawBitext.join(parts);
        }

        @Override
        public Worker<Iterator<byte[]>> open() {
            Set<Long> shards =
                    Arrays.stream(numbers).mapToObj(pair -> pair / shardPairs).collect(Collectors.toSet());
            return (number, blocks, out) -> {
                if (shards.contains((long) number)) {
                    RawShard shard = RawShard.of(blocks);
                    RawBitext asked =
                            shard.text().filter(pair -> Arrays.binarySearch(numbers, shard.first() + pair) >= 0);
                    new BlockMessage.Writer(BlockMessage.Content.VALUES)
                            .writeBitext(asked)
                            .send(0, out);
                }
            };
        }
    }

    /** The rows of the table of dropped pairs. */
    record DroppedRows(ShardFilter filter) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return filter.worker((number, shard, selection, out) -> {
                StringWriter rows = new StringWriter();
                selection.writeRows(rows, shard.first());
                out.send(0, rows.toString().getBytes(StandardCharsets.UTF_8));
            });
        }
    }
}
