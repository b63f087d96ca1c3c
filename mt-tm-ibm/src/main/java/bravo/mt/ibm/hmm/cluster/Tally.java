package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.shard.Task;
import bravo.mt.ibm.hmm.table.Counts;
import bravo.mt.ibm.hmm.table.PairTable;
import bravo.mt.ibm.table.Varints;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whole numbers that are summed across machines. A block holds some of one table: the table's number, how many pairs
 * follow, and for each its two ids, its forward count, and the bits in which the reverse count differs.
 *
 * @param cells the cells of some vectors, each under its index and its vector's number
 */
record Tally(PairTable words, PairTable stems, PairTable cells) {
    Tally() {
        this(new PairTable(0), new PairTable(0), new PairTable(0));
    }

    /** A tally whose pairs are those very tables. */
    Tally(Counts counts) {
        this(counts.words(), counts.stems(), new PairTable(0));
    }

    /** The sum of blocks. */
    static Tally of(Iterator<byte[]> blocks) {
        Tally sum = new Tally();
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

    /** Deals the pairs out, by their first id, to this many shards. */
    void send(int parts, Task.Outbox out) throws IOException {
        for (int number = 0; number < tables().size(); number++) {
            List<Varints.Writer> bodies =
                    Stream.generate(Varints.Writer::new).limit(parts).toList();
            int[] sizes = new int[parts];
            tables().get(number).forEachInUnits((source, target, forward, reverse) -> {
                bodies.get(source % parts)
                        .write(source)
                        .write(target)
                        .write(forward)
                        .write(forward ^ reverse);
                sizes[source % parts]++;
            });
            for (int part = 0; part < parts; part++) {
                if (sizes[part] > 0) {
                    Varints.Writer head = new Varints.Writer().write(number).write(sizes[part]);
                    out.send(part, head.append(bodies.get(part)).toBytes());
                }
            }
        }
    }

    void add(byte[] block) {
        Varints.Reader in = new Varints.Reader(block);
        PairTable table = tables().get(in.readInt());
        int size = in.readInt();
        table.reserve(size);
        for (int each = 0; each < size; each++) {
            int source = in.readInt();
            int target = in.readInt();
            long forward = in.read();
            table.addUnits(source, target, forward, forward ^ in.read());
        }
    }

    private List<PairTable> tables() {
        return List.of(words, stems, cells);
    }
}
