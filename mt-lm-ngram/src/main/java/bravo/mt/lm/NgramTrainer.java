package bravo.mt.lm;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.lm.NgramStatistics.HeldOutWord;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.text.Text;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;

/** Counts n-grams, smooths them, and stores the model in back-off form. */
@Plugin(name = "ngram", description = "The probability of a word given the few words before it")
public record NgramTrainer(
        @Setting(value = "Words in an n-gram: 2 for bigrams, 3 for trigrams", min = 1, max = 100)
        int order,

        @Setting("How probability is set aside for n-grams that were never seen")
        Smoothing smoothing)
        implements LanguageModelTrainer {
    private static final String FILE = "ngrams.bin";
    /** With no held-out text, one sentence in so many stands in for it. */
    private static final int SET_ASIDE_ONE_IN = 10;
    /** A few dozen weights need no more sentences than this. */
    private static final int ENOUGH_SET_ASIDE = 5_000;

    public NgramTrainer() {
        this(3, new JelinekMercer());
    }

    @Override
    public void train(Text text, Text heldOut, Path folder, Job job) throws IOException {
        NgramCounter counter = new NgramCounter(order, text.vocabulary().size());
        IntPredicate setAside = heldOut.size() > 0 ? sentence -> false : sample(text.size());
        Text unseen = heldOut.size() > 0 ? heldOut : text.filter(setAside);
        List<HeldOutWord> heldOutWords;
        try (Job.Progress progress = job.start("counting " + order + "-grams", text.size())) {
            counter.add(text, setAside.negate(), progress);
            heldOutWords = HeldOutCounts.of(unseen, counter.counts(false));
            // What was set aside has served as unseen text, and is now training text like the rest.
            counter.add(text, setAside, progress);
        }
        NgramCounts counts = counter.counts(smoothing.usesContinuationCounts());
        Smoothing.Shares shares = smoothing.fit(new TrainingStatistics(counts, heldOutWords), job);
        Interpolation.estimate(text.vocabulary(), counts, shares).write(folder.resolve(FILE));
    }

    @Override
    public LanguageModel load(Path folder) throws IOException {
        return new BackOffModel(BackOffTable.read(folder.resolve(FILE)));
    }

    /** Picks by a hash, since a fixed stride can fall in step with a text that repeats itself. */
    private static IntPredicate sample(int sentences) {
        int oneIn = Math.max(SET_ASIDE_ONE_IN, sentences / ENOUGH_SET_ASIDE);
        return sentence -> HashCommon.murmurHash3(sentence) % oneIn == 0;
    }
}
