package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Cleaning;
import bravo.mt.pipeline.corpus.CorpusCheck;
import bravo.mt.pipeline.corpus.Selection;
import bravo.mt.pipeline.model.Languages;
import bravo.mt.pipeline.model.Tokenizers;
import bravo.mt.pipeline.tune.Tuning;
import bravo.mt.support.Parallel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The corpus step: reads the training text once, cleans it, holds out dev and test, and cuts it into words. */
record Preparation(Recipe recipe) {
    /** The file of dropped pairs, in the step's folder and in the run folder. */
    static final String DROPPED = "dropped.tsv";

    private static final int MOST_HELD_OUT = 1000;

    /** What the result depends on. The test set counts only if it shapes the training text. */
    List<Object> inputs() {
        Task task = recipe.task();
        return List.of(
                TrainingText.FORMAT,
                WrittenPairs.FORMAT,
                recipe.model().languages(),
                recipe.train().inputs(),
                recipe.dev().inputs(),
                task.clean().overlap() || recipe.test().heldOut() != 0
                        ? recipe.test().inputs()
                        : List.of(),
                task.corpus().limit(),
                task.corpus().seed(),
                task.clean(),
                task.vocabulary(),
                recipe.model().tokenizer());
    }

    void make(Path folder, Job job) throws IOException {
        Languages languages = recipe.model().languages();
        Bitext dev = recipe.dev().read(languages, job);
        Bitext test = Bitext.empty();
        Bitext train = recipe.train().read(languages, job);
        int limit = recipe.task().corpus().limit();
        train = limit == 0 ? train : train.filter(pair -> pair < limit);
        CorpusCheck.mixUps(train, languages).forEach(job::warn);

        Cleaning cleaning = recipe.task().clean();

        if (!cleaning.equals(Cleaning.NONE)
                || recipe.dev().heldOut() != 0
                || recipe.test().heldOut() != 0) {
            Selection selection = new Selection(train, job.threads());
            selection.clean(
                    cleaning,
                    cleaning.overlap()
                            ? Bitext.join(List.of(dev, recipe.test().read(languages, job)))
                            : Bitext.empty());
            List<Integer> sizes = sizesToHoldOut(selection.train());
            List<Bitext> drawn = selection.holdOut(sizes, recipe.task().corpus().seed());
            dev = sizes.get(0) > 0 ? drawn.get(0) : dev;
            test = drawn.get(1);
            train = selection.train();
            job.note("clean: "
                    + selection.summary().map(line -> line + "; see " + DROPPED).orElse("dropped nothing"));
            selection.writeDropped(folder.resolve(DROPPED));
        }
        Corpus all = tokenize(train, folder, job);
        new WrittenPairs(folder).save(train.filter(filled(all)));
        Corpus words = withoutEmptySides(all, job);
        Text heldOut =
                tokenize(dev.target(), Tokenizers.load(recipe.model(), folder).target(), units -> {});
        limited(words, heldOut, dev, test, folder, job).save();
    }

    /** A tenth of the different sentences for dev and a twentieth for test, if that is enough to be of use. */
    private List<Integer> sizesToHoldOut(Bitext train) {
        int different = train.sides().stream()
                .mapToInt(side ->
                        (int) side.stream().distinct().limit(20 * MOST_HELD_OUT).count())
                .min()
                .orElseThrow();
        int dev = Math.min(MOST_HELD_OUT, different / 10);
        return List.of(
                recipe.dev().heldOut(dev < Tuning.FEWEST ? 0 : dev),
                recipe.test().heldOut(different / 20));
    }

    private TrainingText limited(Corpus read, Text heldOut, Bitext dev, Bitext test, Path folder, Job job) {
        VocabularyLimits limits = recipe.task().vocabulary();
        Text target = limits.limitTarget(read.target());
        Corpus pairs = limits.limitPairs(new Corpus(read.source(), target));
        if (pairs.size() == 0) {
            throw new BadInputException(
                    "corpus.train leaves no pair to train on; check its text, 'clean' and 'vocabulary'");
        }
        String within = pairs.size() == read.size()
                ? ""
                : String.format(Locale.ROOT, ", %,d within the vocabularies", pairs.size());
        job.note(String.format(Locale.ROOT, "corpus: %,d pairs%s", read.size(), within));
        return new TrainingText(pairs, target, heldOut, dev, test, folder);
    }

    /** Each side has a thread, which trains its tokenizer and then uses it. */
    private Corpus tokenize(Bitext text, Path folder, Job job) {
        try (Job.Progress progress = job.start("tokenizing the corpus", 2L * text.size())) {
            List<Text> sides = Parallel.map(2, job.threads(), side -> {
                List<String> lines = text.sides().get(side);
                try {
                    return tokenize(lines, Tokenizers.train(recipe.model(), side, lines, folder), progress);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return new Corpus(sides.get(0), sides.get(1));
        }
    }

    private static Text tokenize(List<String> lines, Tokenizer tokenizer, Job.Progress progress) {
        Text.Builder text = new Text.Builder(new Vocabulary());
        for (String line : lines) {
            text.add(tokenizer.tokenize(line));
            progress.advance(1);
        }
        return text.build();
    }

    private static IntPredicate filled(Corpus corpus) {
        return pair -> corpus.source().length(pair) > 0 && corpus.target().length(pair) > 0;
    }

    private static Corpus withoutEmptySides(Corpus corpus, Job job) {
        IntPredicate filled = filled(corpus);
        long empty = IntStream.range(0, corpus.size()).filter(filled.negate()).count();
        if (empty == 0) {
            return corpus;
        }
        job.note(
                String.format(Locale.ROOT, "corpus: skipped %,d of %,d pairs for an empty side", empty, corpus.size()));
        return corpus.filter(filled);
    }
}
