package bravo.mt.api.shard;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A training corpus that need not fit on one machine.
 *
 * @param size the number of pairs
 * @param heldOut target text for estimating weights, in the target's vocabulary; it may be empty
 */
public record ShardedCorpus(Shards<CorpusShard> shards, long size, Side source, Side target, Text heldOut) {
    /** The number of pairs in each shard but the last is a multiple of this. */
    public static final int GRAIN = 2048;

    /** One language's words, and how often each id occurs. */
    public record Side(Vocabulary vocabulary, long[] frequencies) {}

    /** A corpus in memory, on which tasks run in threads. Training in memory may thus call a {@link ShardTrainer}. */
    public static ShardedCorpus of(Corpus corpus, Text heldOut, Supplier<AlignmentModel> alignment, int threads) {
        return new ShardedCorpus(
                LocalShards.of(corpus, alignment, threads),
                corpus.size(),
                sideOf(corpus.source()),
                sideOf(corpus.target()),
                heldOut);
    }

    private static Side sideOf(Text text) {
        return new Side(
                text.vocabulary(),
                Arrays.stream(text.frequencies()).asLongStream().toArray());
    }
}
