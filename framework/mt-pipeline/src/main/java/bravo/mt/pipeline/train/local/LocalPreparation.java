package bravo.mt.pipeline.train.local;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.corpus.CorpusCheck;
import bravo.mt.corpus.InMemoryPairSelector;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.plan.VocabularyLimits;
import bravo.mt.pipeline.train.CorpusPreparation;
import bravo.mt.translator.model.Tokenizers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The corpus step in this process: reads the training text once, selects from it, and cuts it into words. */
record LocalPreparation(SystemPlan plan) {
    /** What the result depends on. */
    List<Object> inputs() {
        return new CorpusPreparation(plan)
                .inputs(List.of(
                        TrainingText.FORMAT,
                        RawTrainingPairs.FORMAT,
                        plan.train().inputs()));
    }

    void make(Path folder, Job job) throws IOException {
        TranslationDirection languages = plan.model().languages();
        RawBitext dev = plan.dev().read(languages, job);

        RawBitext train = plan.train().read(languages, job);
        int limit = plan.task().corpus().limit();
        train = limit == 0 ? train : train.filter(pair -> pair < limit);
        CorpusCheck.mixUps(train, languages).forEach(job::warn);

        CorpusPreparation.Aside aside = new CorpusPreparation.Aside(dev, RawBitext.empty());
        CorpusPreparation preparation = new CorpusPreparation(plan);
        if (preparation.selects()) {
            InMemoryPairSelector selection = new InMemoryPairSelector(train, job.threads());
            aside = preparation.select(selection, dev, folder, job);
            train = selection.train();
        }
        Corpus all = tokenize(train, folder, job);
        new RawTrainingPairs(folder).save(train.filter(RawBitexts.filled(all)));
        Corpus words = withoutEmptySides(all, job);
        Text heldOut = Tokenizers.words(
                aside.dev().target(), Tokenizers.load(plan.model(), folder).target(), units -> {});
        limited(words, heldOut, aside, folder, job).save();
    }

    private TrainingText limited(Corpus read, Text heldOut, CorpusPreparation.Aside aside, Path folder, Job job) {
        VocabularyLimits limits = plan.task().vocabulary();
        Text target = limits.limitTarget(read.target());
        Corpus pairs = limits.limitPairs(new Corpus(read.source(), target));
        CorpusPreparation.noteSize(read.size(), pairs.size(), job);
        return new TrainingText(pairs, target, heldOut, aside.dev(), aside.test(), folder);
    }

    /** Each side has a thread, which trains its tokenizer and then uses it. */
    private Corpus tokenize(RawBitext text, Path folder, Job job) {
        try (Job.Progress progress = job.start("tokenizing the corpus", 2L * text.size())) {
            List<Text> sides = Parallel.map(2, job.threads(), side -> {
                List<String> lines = text.sides().get(side);
                try {
                    return Tokenizers.words(
                            lines, Tokenizers.train(plan.model(), side, lines.stream(), folder), progress);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return new Corpus(sides.get(0), sides.get(1));
        }
    }

    private static Corpus withoutEmptySides(Corpus corpus, Job job) {
        IntPredicate filled = RawBitexts.filled(corpus);
        long empty = IntStream.range(0, corpus.size()).filter(filled.negate()).count();
        CorpusPreparation.noteEmpty(empty, corpus.size(), job);
        return empty == 0 ? corpus : corpus.filter(filled);
    }
}
