package bravo.mt.lm.estimate;

import bravo.mt.api.Job;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.shard.Task;
import bravo.mt.lm.estimate.WordRange.Part;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;

/**
 * For one range of first words, computes the probabilities of one order and the back-off weights of the order below. It
 * sends the probability of each n-gram g to the range of every word w that precedes g, which needs it to interpolate w
 * g. Blocks arrive in the order of the ranges, and so in lexicographic order.
 *
 * @param unigrams for length 1, the probabilities of all words, which no single range can compute; otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent")
record InterpolateRangeTask(EstimationPlan plan, int length, CountSummary summary, float[] unigrams)
        implements Task<Iterator<byte[]>> {
    /** The most bytes that are buffered for all receiving ranges together. */
    private static final int WAITING = 1 << 25;

    @Override
    public Worker<Iterator<byte[]>> open() {
        Smoothing.Shares shares = plan.settings().smoothing().fit(summary.statistics(plan), Job.silent(1));
        int[] rangeByWord = plan.rangeByWord();
        return (shard, blocks, out) -> {
            try (WordRange range = new WordRange(plan, shard, length)) {
                range.load(blocks, this::needs);
                if (length == 1) {
                    copyUnigrams(range);
                } else {
                    new Interpolation(range.levels, plan.ids(), shares, range.scratch)
                            .estimate(length, receiver -> readSuffixProbabilities(range.suffixes, receiver));
                    range.keep(Part.LOG_BACK_OFFS, length - 1, out);
                }
                range.keep(Part.PROBABILITIES, length, out);
                if (length < plan.order()) {
                    sendSuffixProbabilities(range.levels.get(length - 1), rangeByWord, out);
                }
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        };
    }

    private boolean needs(Part part, int ofLength) {
        return switch (part) {
            case TRIE -> ofLength == length - 1;
            case COUNTS, PREDECESSORS, SUFFIXES -> ofLength == length;
            default -> false;
        };
    }

    private void copyUnigrams(WordRange range) {
        ScratchFile.Writer probabilities = range.levels.get(0).probabilities.writer();
        for (int word = range.fromWord; word < range.toWord; word++) {
            probabilities.writeFloat(unigrams[word]);
        }
        probabilities.flush();
    }

    private static void readSuffixProbabilities(ScratchFile suffixes, CountLevel.SuffixReceiver receiver) {
        for (ScratchFile.Reader in = suffixes.reader(); in.hasMore(); ) {
            receiver.take(in.readVarInt(), in.readFloat());
        }
    }

    private void sendSuffixProbabilities(CountLevel level, int[] rangeByWord, Outbox out) {
        ByteWriter[] blocks = new ByteWriter[plan.ranges()];
        Arrays.setAll(blocks, range -> new ByteWriter());
        int full = Math.min(WordRange.BLOCK, WAITING / blocks.length);
        level.forEachPredecessor((firstWord, probability) -> {
            int range = rangeByWord[firstWord];
            ByteWriter block = blocks[range];
            if (block.size() == 0) {
                WordRange.begin(block, Part.SUFFIXES, length + 1);
            }
            block.writeVarInt(firstWord - plan.bounds()[range]);
            block.writeFloat(probability);
            if (block.size() >= full) {
                send(range, block, out);
            }
        });
        for (int range = 0; range < blocks.length; range++) {
            if (blocks[range].size() > 0) {
                send(range, blocks[range], out);
            }
        }
    }

    private static void send(int range, ByteWriter block, Outbox out) {
        try {
            out.send(range, block.drain());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
