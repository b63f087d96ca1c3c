package bravo.mt.lm.estimate;

import bravo.mt.api.shard.Task;
import bravo.mt.lm.estimate.WordRange.Part;
import bravo.mt.lm.store.NgramSink;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.util.Iterator;

/**
 * Sends one range's finished n-grams of one length. They are front-coded: each omits the prefix that it shares with the
 * one before.
 */
record ListNgramsTask(EstimationPlan plan, int length) implements Task<Iterator<byte[]>> {
    @Override
    public Worker<Iterator<byte[]>> open() {
        return (shard, blocks, out) -> {
            try (WordRange range = new WordRange(plan, shard, Math.min(length + 1, plan.order()))) {
                range.load(blocks, this::needs);
                ByteWriter block = new ByteWriter();
                int[] previous = new int[length];
                NgramEnumerator.enumerate(range.levels, length, (words, size, logProbability, logBackOff) -> {
                    addWords(words, previous, block);
                    block.writeFloat(logProbability);
                    if (length < plan.order()) {
                        block.writeFloat(logBackOff);
                    }
                    if (block.size() >= WordRange.BLOCK) {
                        out.send(shard, block.drain());
                    }
                });
                out.send(shard, block.drain());
            }
        };
    }

    /** Gives a sink the n-grams of a block that this task has sent. */
    void read(byte[] block, NgramSink sink) throws IOException {
        int[] words = new int[length];
        for (BlockReader in = new BlockReader(block); in.hasMore(); ) {
            for (int place = in.readVarInt(); place < length; place++) {
                words[place] = in.readVarInt();
            }
            sink.add(words, length, in.readFloat(), length < plan.order() ? in.readFloat() : 0);
        }
    }

    private boolean needs(Part part, int ofLength) {
        return switch (part) {
            case TRIE -> ofLength <= length;
            case PROBABILITIES, LOG_BACK_OFFS -> ofLength == length;
            default -> false;
        };
    }

    private void addWords(int[] words, int[] previous, ByteWriter block) {
        int shared = 0;
        while (block.size() > 0 && words[shared] == previous[shared]) {
            shared++;
        }
        block.writeVarInt(shared);
        for (int place = shared; place < length; place++) {
            block.writeVarInt(words[place]);
            previous[place] = words[place];
        }
    }
}
