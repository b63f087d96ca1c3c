package bravo.mt.pipeline.train.local;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.cluster.corpus.Vocabularies;
import bravo.mt.cluster.corpus.WordCounts;
import bravo.mt.corpus.InMemoryPairSelector;
import bravo.mt.corpus.PairSelector;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.train.CorpusPreparation;
import bravo.mt.pipeline.train.RawTrainingText;
import bravo.mt.pipeline.train.TokenizedTrainingText;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.Tokenizers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The training text in this process's memory, through the stages of a {@link CorpusPreparation}. */
final class LocalRawText implements RawTrainingText {
    private final ModelSettings settings;
    private final int threads;
    private RawBitext text;
    private @Nullable InMemoryPairSelector selector;

    private LocalRawText(ModelSettings settings, RawBitext text, int threads) {
        this.settings = settings;
        this.text = text;
        this.threads = threads;
    }

    /** The training text's part of the corpus step's cache key. */
    static List<Object> inputs(SystemPlan plan) {
        return List.of(
                TrainingText.FORMAT, RawTrainingPairs.FORMAT, plan.train().inputs());
    }

    static RawTrainingText.Reader reader(SystemPlan plan) {
        return (limit, job) -> {
            RawBitext all = plan.train().read(plan.model().languages(), job);
            return new LocalRawText(plan.model(), all.head((int) Math.min(limit, all.size())), job.threads());
        };
    }

    @Override
    public RawBitext head(int pairs) {
        return text.head(pairs);
    }

    @Override
    public PairSelector selector() {
        if (selector == null) {
            selector = new InMemoryPairSelector(text, threads);
        }
        return selector;
    }

    @Override
    public TokenizedTrainingText<?> tokenize(Path folder, Job job) throws IOException {
        RawBitext kept = selector == null ? text : selector.train();
        // The selector's hashes and the dropped pairs need not stay in the heap beside the words.
        close();
        Corpus all = tokenize(kept, folder, job);
        IntPredicate nonEmpty = RawBitexts.filled(all);
        RawBitext written = kept.filter(nonEmpty);
        new RawTrainingPairs(folder).save(written);
        return new Tokenized(settings, all.size(), written.size() == all.size() ? all : all.filter(nonEmpty));
    }

    /** Each side has a thread, which trains its tokenizer and then uses it. */
    private Corpus tokenize(RawBitext kept, Path folder, Job job) {
        try (Job.Progress progress = job.start("tokenizing the corpus", 2L * kept.size())) {
            List<Text> sides = Parallel.map(2, threads, side -> {
                List<String> lines = kept.sides().get(side);
                try {
                    return Tokenizers.words(lines, Tokenizers.train(settings, side, lines.stream(), folder), progress);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return new Corpus(sides.get(0), sides.get(1));
        }
    }

    @Override
    public void close() {
        text = RawBitext.empty();
        selector = null;
    }

    private record Tokenized(ModelSettings settings, long size, Corpus nonEmpty)
            implements TokenizedTrainingText<Corpus> {
        @Override
        public Vocabularies vocabularies() {
            return new Vocabularies(
                    nonEmpty.source().vocabulary(), nonEmpty.target().vocabulary());
        }

        @Override
        public Corpus toIds(Vocabularies words, boolean coveredOnly) {
            Corpus pairs = new Corpus(in(words.source(), nonEmpty.source()), in(words.target(), nonEmpty.target()));
            return coveredOnly ? RawBitexts.covered(pairs) : pairs;
        }

        @Override
        public WordCounts count(Corpus pairs) {
            return new WordCounts(pairs.size(), frequencies(pairs.source()), frequencies(pairs.target()));
        }

        @Override
        public void save(
                Vocabularies words, Corpus pairs, Corpus allPairs, CorpusPreparation.HeldOut heldOut, Path folder)
                throws IOException {
            Text devTarget = Tokenizers.words(
                    heldOut.dev().target(), Tokenizers.load(settings, folder).target(), units -> {});
            new TrainingText(pairs, allPairs.target(), devTarget, heldOut.dev(), heldOut.test(), folder).save();
        }

        @Override
        public void close() {}

        /** Copies a side only if its vocabulary changes. */
        private static Text in(Vocabulary words, Text side) {
            return words.equals(side.vocabulary()) ? side : side.in(words);
        }

        private static long[] frequencies(Text side) {
            return Arrays.stream(side.frequencies()).asLongStream().toArray();
        }
    }
}
