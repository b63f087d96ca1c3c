package bravo.mt.pipeline.train.local;

import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Bitexts;
import bravo.mt.pipeline.corpus.CorpusCheck;
import bravo.mt.pipeline.corpus.Languages;
import bravo.mt.pipeline.corpus.Selection;
import bravo.mt.pipeline.model.Tokenizers;
import bravo.mt.pipeline.plan.Plan;
import bravo.mt.pipeline.plan.VocabularyLimits;
import bravo.mt.pipeline.train.Preparation;
import bravo.mt.support.Parallel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The corpus step in this process: reads the training text once, selects from it, and cuts it into words. */
record LocalPreparation(Plan plan) {
    /** What the result depends on. */
    List<Object> inputs() {
        return new Preparation(plan)
                .inputs(List.of(
                        TrainingText.FORMAT, WrittenPairs.FORMAT, plan.train().inputs()));
    }

    void make(Path folder, Job job) throws IOException {
        Languages languages = plan.model().languages();
        Bitext dev = plan.dev().read(languages, job);

        Bitext train = plan.train().read(languages, job);
        int limit = plan.task().corpus().limit();
        train = limit == 0 ? train : train.filter(pair -> pair < limit);
        CorpusCheck.mixUps(train, languages).forEach(job::warn);

        Preparation.Aside aside = new Preparation.Aside(dev, Bitext.empty());
        Preparation preparation = new Preparation(plan);
        if (preparation.selects()) {
            Selection selection = new Selection(train, job.threads());
            aside = preparation.select(selection, dev, folder, job);
            train = selection.train();
        }
        Corpus all = tokenize(train, folder, job);
        new WrittenPairs(folder).save(train.filter(Bitexts.filled(all)));
        Corpus words = withoutEmptySides(all, job);
        Text heldOut = Tokenizers.words(
                aside.dev().target(), Tokenizers.load(plan.model(), folder).target(), units -> {});
        limited(words, heldOut, aside, folder, job).save();
    }

    private TrainingText limited(Corpus read, Text heldOut, Preparation.Aside aside, Path folder, Job job) {
        VocabularyLimits limits = plan.task().vocabulary();
        Text target = limits.limitTarget(read.target());
        Corpus pairs = limits.limitPairs(new Corpus(read.source(), target));
        Preparation.noteSize(read.size(), pairs.size(), job);
        return new TrainingText(pairs, target, heldOut, aside.dev(), aside.test(), folder);
    }

    /** Each side has a thread, which trains its tokenizer and then uses it. */
    private Corpus tokenize(Bitext text, Path folder, Job job) {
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
        IntPredicate filled = Bitexts.filled(corpus);
        long empty = IntStream.range(0, corpus.size()).filter(filled.negate()).count();
        Preparation.noteEmpty(empty, corpus.size(), job);
        return empty == 0 ? corpus : corpus.filter(filled);
    }
}
