package bravo.mt.ibm.em;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The sentence pairs that a model is trained on, whether in memory or in shards. */
public abstract class EmTrainingPairs {
    EmTrainingPairs() {}

    public static EmTrainingPairs of(Corpus corpus) {
        return new InMemoryTrainingPairs(corpus);
    }

    /** Trains on shards, and stores the model in a folder, which meanwhile holds the files that are sent with tasks. */
    public static void train(ShardedCorpus corpus, Path folder, Function<EmTrainingPairs, AlignmentModel> training)
            throws IOException {
        try {
            training.apply(new ShardedTrainingPairs(corpus, folder)).save(folder);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The pairs within the length limit. The user is told how many are skipped. */
    public final EmTrainingPairs usable(int maxLength, Job job) {
        return keep(new PairLimits(maxLength, maxLength), "max-length " + maxLength, job);
    }

    /** The pairs within the limits on length and fertility. The user is told how many are skipped. */
    public final EmTrainingPairs usable(int maxLength, int maxFertility, Job job) {
        String settings = "max-length " + maxLength + " and max-fertility " + maxFertility;
        return keep(new PairLimits(maxLength, maxFertility), settings, job);
    }

    /** The pairs in this process's memory. On a cluster there are none, but the corpus has the full vocabularies. */
    public abstract Corpus localCorpus();

    abstract EmTrainingPairs keep(PairLimits limits, String settings, Job job);

    abstract long sourceTokens();

    /** The rows of the {@link Cooccurrences}. */
    abstract List<int[]> cooccurrences(int threads);

    /** Sums a step's counts over all pairs. */
    abstract ExpectedCounts count(String task, EmStep<?> step, Job job);
}
