package bravo.mt.ibm.em;

import bravo.mt.api.Job;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The E step on one shard. It splits each table of counts into runs of consecutive cells, and partitions them among
 * {@code parts} shards. A block is one run: its table, its first cell, and the offset and count of each non-zero cell.
 */
@SuppressWarnings("EnumOrdinal") // Blocks do not outlast a step.
record ExpectationTask(EmStep.Packed step, PairLimits limits, int parts) implements Task<CorpusShard> {
    private static final int RUN = 1 << Character.SIZE;

    private record Run(int table, int first) {}

    @Override
    public Worker<CorpusShard> open() throws IOException {
        Function<Corpus, EmStep<?>> steps = step.open();
        return (shard, content, out) -> {
            Corpus corpus = limits.filter(content.pairs());
            EmStep<?> unpacked = steps.apply(corpus);
            ExpectedCounts counts = EmTrainingPairs.of(corpus).count("", unpacked, Job.silent(1));
            for (CountTable table : counts.tables()) {
                double[] cells = counts.of(table);
                for (int first = 0; first < cells.length; first += RUN) {
                    out.send(first / RUN % parts, block(new Run(table.ordinal(), first), cells, first));
                }
            }
        };
    }

    /** Adds a block to a total. */
    static void add(byte[] block, ExpectedCounts total) {
        ByteBuffer in = ByteBuffer.wrap(block);
        add(in, total.of(CountTable.values()[in.getInt()]), in.getInt());
    }

    private static void add(ByteBuffer in, double[] cells, int from) {
        while (in.hasRemaining()) {
            cells[from + in.getChar()] += in.getDouble();
        }
    }

    private static byte[] block(Run run, double[] cells, int from) {
        int length = Math.min(RUN, cells.length - from);
        ByteBuffer block = ByteBuffer.allocate(2 * Integer.BYTES + length * (Character.BYTES + Double.BYTES));
        block.putInt(run.table()).putInt(run.first());
        for (int offset = 0; offset < length; offset++) {
            if (cells[from + offset] != 0) {
                block.putChar((char) offset).putDouble(cells[from + offset]);
            }
        }
        return Arrays.copyOf(block.array(), block.position());
    }

    /** Sums each of a part's runs. */
    record Sum() implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (part, blocks, out) -> {
                Map<Run, double[]> sums = new LinkedHashMap<>();
                blocks.forEachRemaining(block -> {
                    ByteBuffer in = ByteBuffer.wrap(block);
                    add(in, sums.computeIfAbsent(new Run(in.getInt(), in.getInt()), absent -> new double[RUN]), 0);
                });
                for (Map.Entry<Run, double[]> sum : sums.entrySet()) {
                    out.send(0, block(sum.getKey(), sum.getValue(), 0));
                }
            };
        }
    }
}
