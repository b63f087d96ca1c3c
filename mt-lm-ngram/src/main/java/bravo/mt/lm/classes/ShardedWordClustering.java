package bravo.mt.lm.classes;

import bravo.mt.api.BadInputException;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Task;
import bravo.mt.support.WordClasses;
import bravo.mt.support.WordContexts;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;

/**
 * Learns word classes on a cluster. Tasks count and sum each word's contexts. The exchange algorithm moves one word at
 * a time, so it runs in this process, on the summed counts.
 */
public final class ShardedWordClustering {
    /** The most shards that sum contexts. The table's size depends on the vocabulary only, so a few are enough. */
    private static final int MOST_SUMS = 64;

    private ShardedWordClustering() {}

    public static WordClasses ofSource(ShardedCorpus corpus, int classes) throws IOException {
        return learn(corpus, true, frequencies(corpus.source()), classes);
    }

    public static WordClasses ofTarget(ShardedCorpus corpus, int classes) throws IOException {
        return learn(corpus, false, frequencies(corpus.target()), classes);
    }

    static int[] frequencies(ShardedCorpus.Side side) {
        if (Arrays.stream(side.frequencies()).anyMatch(frequency -> frequency > Integer.MAX_VALUE)) {
            throw new BadInputException("a word occurs over 2 billion times; use a part of the text");
        }
        return Arrays.stream(side.frequencies()).mapToInt(Math::toIntExact).toArray();
    }

    private static WordClasses learn(ShardedCorpus corpus, boolean source, int[] frequencies, int classes)
            throws IOException {
        int sums = Math.max(1, Math.min(corpus.shards().count(), MOST_SUMS));
        WordContexts whole = new WordContexts(frequencies);
        try (Blocks counted = corpus.shards().shuffle(new Count(source, frequencies, sums), sums)) {
            counted.collect(new Sum(frequencies, sums), block -> add(block, whole));
        }
        return WordClasses.learn(whole, classes);
    }

    /** The rows of the words that one shard sums up. */
    private static byte[] rows(WordContexts contexts, int shard, int sums) {
        ByteWriter block = new ByteWriter();
        for (int word = shard; word < contexts.words(); word += sums) {
            if (contexts.of(word).length > 0) {
                block.writeVarInt(word);
                block.writeVarInts(contexts.of(word));
                block.writeVarInts(contexts.counts(word));
            }
        }
        return block.drain();
    }

    private static void add(byte[] rows, WordContexts contexts) {
        for (BlockReader in = new BlockReader(rows); in.hasMore(); ) {
            contexts.add(in.readVarInt(), in.readVarInts(), in.readVarInts());
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Count(boolean source, int[] frequencies, int sums) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> {
                WordContexts contexts = new WordContexts(frequencies);
                contexts.add(source ? content.pairs().source() : content.pairs().target());
                for (int sum = 0; sum < sums; sum++) {
                    out.send(sum, rows(contexts, sum, sums));
                }
            };
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Sum(int[] frequencies, int sums) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                WordContexts contexts = new WordContexts(frequencies);
                blocks.forEachRemaining(block -> add(block, contexts));
                out.send(shard, rows(contexts, shard, sums));
            };
        }
    }
}
