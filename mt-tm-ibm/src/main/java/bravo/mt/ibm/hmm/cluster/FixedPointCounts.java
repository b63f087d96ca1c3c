package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.shard.Task;
import bravo.mt.ibm.hmm.table.HmmCounts;
import bravo.mt.ibm.hmm.table.PairCountTable;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Counts in fixed point, so that their sum across machines is exact in any order. A block holds part of one table, in
 * varints: the table's number, how many pairs follow, and for each its two ids, its forward count, and that XOR the
 * reverse count.
 *
 * @param cells the non-zero cells of some dense vectors, keyed by their index and their vector's number
 */
record FixedPointCounts(PairCountTable words, PairCountTable stems, PairCountTable cells) {
    FixedPointCounts() {
        this(new PairCountTable(0), new PairCountTable(0), new PairCountTable(0));
    }

    /** Wraps the word and stem tables of some counts, without copying them. */
    FixedPointCounts(HmmCounts counts) {
        this(counts.words(), counts.stems(), new PairCountTable(0));
    }

    /** The sum of blocks. */
    static FixedPointCounts of(Iterator<byte[]> blocks) {
        FixedPointCounts sum = new FixedPointCounts();
        blocks.forEachRemaining(sum::add);
        return sum;
    }

    void addVectors(List<long[]> vectors) {
        for (int number = 0; number < vectors.size(); number++) {
            long[] vector = vectors.get(number);
            for (int cell = 0; cell < vector.length; cell++) {
                if (vector[cell] != 0) {
                    cells.addUnits(cell, number, vector[cell], vector[cell]);
                }
            }
        }
    }

    /** The vectors, which have these lengths. */
    List<long[]> vectors(int... lengths) {
        List<long[]> vectors = Arrays.stream(lengths).mapToObj(long[]::new).toList();
        cells.forEachInUnits((cell, number, value, same) -> vectors.get(number)[cell] = value);
        return vectors;
    }

    /** Partitions the pairs by their first id among {@code parts} shards, and sends them. */
    void send(int parts, Task.Outbox out) throws IOException {
        for (int number = 0; number < tables().size(); number++) {
            List<ByteWriter> bodies =
                    Stream.generate(ByteWriter::new).limit(parts).toList();
            int[] sizes = new int[parts];
            tables().get(number).forEachInUnits((source, target, forward, reverse) -> {
                ByteWriter body = bodies.get(source % parts);
                body.writeVarInt(source);
                body.writeVarInt(target);
                body.writeVarLong(forward);
                body.writeVarLong(forward ^ reverse);
                sizes[source % parts]++;
            });
            for (int part = 0; part < parts; part++) {
                if (sizes[part] > 0) {
                    ByteWriter block = new ByteWriter();
                    block.writeVarInt(number);
                    block.writeVarInt(sizes[part]);
                    block.append(bodies.get(part));
                    out.send(part, block.toArray());
                }
            }
        }
    }

    void add(byte[] block) {
        BlockReader in = new BlockReader(block);
        PairCountTable table = tables().get(in.readVarInt());
        int size = in.readVarInt();
        table.reserve(size);
        for (int each = 0; each < size; each++) {
            int source = in.readVarInt();
            int target = in.readVarInt();
            long forward = in.readVarLong();
            table.addUnits(source, target, forward, forward ^ in.readVarLong());
        }
    }

    private List<PairCountTable> tables() {
        return List.of(words, stems, cells);
    }
}
