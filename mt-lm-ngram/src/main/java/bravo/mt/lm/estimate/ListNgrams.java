package bravo.mt.lm.estimate;

import bravo.mt.api.shard.Task;
import bravo.mt.lm.estimate.WordRange.Part;
import bravo.mt.lm.shard.Packer;
import bravo.mt.lm.shard.Unpacker;
import bravo.mt.lm.store.NgramSink;
import java.io.IOException;
import java.util.Iterator;

/** Sends a range's finished n-grams of one length, each without the words that it shares with the one before. */
record ListNgrams(Plan plan, int length) implements Task<Iterator<byte[]>> {
    @Override
    public Worker<Iterator<byte[]>> open() {
        return (shard, blocks, out) -> {
            try (WordRange range = new WordRange(plan, shard, Math.min(length + 1, plan.order()))) {
                range.load(blocks, this::needs);
                Packer block = new Packer();
                int[] previous = new int[length];
                TrieWalk.handOver(range.levels, length, (words, size, logProbability, logBackOff) -> {
                    addWords(words, previous, block);
                    block.addFloat(logProbability);
                    if (length < plan.order()) {
                        block.addFloat(logBackOff);
                    }
                    if (block.size() >= WordRange.BLOCK) {
                        out.send(shard, block.take());
                    }
                });
                out.send(shard, block.take());
            }
        };
    }

    /** Gives a sink the n-grams of a block that this task has sent. */
    void read(byte[] block, NgramSink sink) throws IOException {
        int[] words = new int[length];
        for (Unpacker in = new Unpacker(block); in.hasNext(); ) {
            for (int place = in.next(); place < length; place++) {
                words[place] = in.next();
            }
            sink.add(words, length, in.nextFloat(), length < plan.order() ? in.nextFloat() : 0);
        }
    }

    private boolean needs(Part part, int ofLength) {
        return switch (part) {
            case TRIE -> ofLength <= length;
            case PROBABILITIES, LOG_BACK_OFFS -> ofLength == length;
            default -> false;
        };
    }

    private void addWords(int[] words, int[] previous, Packer block) {
        int shared = 0;
        while (block.size() > 0 && words[shared] == previous[shared]) {
            shared++;
        }
        block.add(shared);
        for (int place = shared; place < length; place++) {
            block.add(words[place]);
            previous[place] = words[place];
        }
    }
}
