package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Bitexts;
import bravo.mt.pipeline.corpus.Cleaning;
import bravo.mt.pipeline.corpus.CorpusCheck;
import bravo.mt.pipeline.corpus.Languages;
import bravo.mt.pipeline.corpus.Selection;
import bravo.mt.pipeline.corpus.Selector;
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

    /** The dev set, as it was given or held out, and the test pairs that were held out, if any were. */
    record Aside(Bitext dev, Bitext test) {}

    /** What the result depends on, given the training text's part. The test set counts only if it shapes that text. */
    List<Object> inputs(List<Object> train) {
        Task task = recipe.task();
        return List.of(
                TrainingText.FORMAT,
                WrittenPairs.FORMAT,
                recipe.model().languages(),
                train,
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

        Bitext train = recipe.train().read(languages, job);
        int limit = recipe.task().corpus().limit();
        train = limit == 0 ? train : train.filter(pair -> pair < limit);
        CorpusCheck.mixUps(train, languages).forEach(job::warn);

        Aside aside = new Aside(dev, Bitext.empty());
        if (selects()) {
            Selection selection = new Selection(train, job.threads());
            aside = select(selection, dev, folder, job);
            train = selection.train();
        }
        Corpus all = tokenize(train, folder, job);
        new WrittenPairs(folder).save(train.filter(Bitexts.filled(all)));
        Corpus words = withoutEmptySides(all, job);
        Text heldOut = tokenize(
                aside.dev().target(), Tokenizers.load(recipe.model(), folder).target(), units -> {});
        limited(words, heldOut, aside, folder, job).save();
    }

    /** Whether anything is cleaned or held out. */
    boolean selects() {
        return !recipe.task().clean().equals(Cleaning.NONE)
                || recipe.dev().heldOut() != 0
                || recipe.test().heldOut() != 0;
    }

    /** Cleans, holds out, and says what was dropped. */
    Aside select(Selector selection, Bitext dev, Path folder, Job job) throws IOException {
        Cleaning cleaning = recipe.task().clean();
        selection.clean(
                cleaning,
                cleaning.overlap()
                        ? Bitext.join(
                                List.of(dev, recipe.test().read(recipe.model().languages(), job)))
                        : Bitext.empty());
        List<Integer> sizes = sizesToHoldOut(selection);
        List<Bitext> drawn = selection.holdOut(sizes, recipe.task().corpus().seed());
        job.note("clean: "
                + selection.summary().map(line -> line + "; see " + DROPPED).orElse("dropped nothing"));
        selection.writeDropped(folder.resolve(DROPPED));
        return new Aside(sizes.get(0) > 0 ? drawn.get(0) : dev, drawn.get(1));
    }

    static void noteEmpty(long empty, long pairs, Job job) {
        if (empty > 0) {
            job.note(String.format(Locale.ROOT, "corpus: skipped %,d of %,d pairs for an empty side", empty, pairs));
        }
    }

    /** Says how many pairs there are, and how many of them are trained on, which must be some. */
    static void noteSize(long pairs, long trained, Job job) {
        if (trained == 0) {
            throw new BadInputException(
                    "corpus.train leaves no pair to train on; check its text, 'clean' and 'vocabulary'");
        }
        String within = trained == pairs ? "" : String.format(Locale.ROOT, ", %,d within the vocabularies", trained);
        job.note(String.format(Locale.ROOT, "corpus: %,d pairs%s", pairs, within));
    }

    /** A tenth of the different sentences for dev and a twentieth for test, if that is enough to be of use. */
    private List<Integer> sizesToHoldOut(Selector selection) throws IOException {
        boolean sized = recipe.dev().heldOut() == Dataset.SIZED || recipe.test().heldOut() == Dataset.SIZED;
        int different = sized ? selection.different(20 * MOST_HELD_OUT) : 0;
        int dev = Math.min(MOST_HELD_OUT, different / 10);
        return List.of(
                recipe.dev().heldOut(dev < Tuning.FEWEST ? 0 : dev),
                recipe.test().heldOut(different / 20));
    }

    private TrainingText limited(Corpus read, Text heldOut, Aside aside, Path folder, Job job) {
        VocabularyLimits limits = recipe.task().vocabulary();
        Text target = limits.limitTarget(read.target());
        Corpus pairs = limits.limitPairs(new Corpus(read.source(), target));
        noteSize(read.size(), pairs.size(), job);
        return new TrainingText(pairs, target, heldOut, aside.dev(), aside.test(), folder);
    }

    /** Each side has a thread, which trains its tokenizer and then uses it. */
    private Corpus tokenize(Bitext text, Path folder, Job job) {
        try (Job.Progress progress = job.start("tokenizing the corpus", 2L * text.size())) {
            List<Text> sides = Parallel.map(2, job.threads(), side -> {
                List<String> lines = text.sides().get(side);
                try {
                    return tokenize(lines, Tokenizers.train(recipe.model(), side, lines.stream(), folder), progress);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return new Corpus(sides.get(0), sides.get(1));
        }
    }

    static Text tokenize(List<String> lines, Tokenizer tokenizer, Job.Progress progress) {
        Text.Builder text = new Text.Builder(new Vocabulary());
        for (String line : lines) {
            text.add(tokenizer.tokenize(line));
            progress.advance(1);
        }
        return text.build();
    }

    private static Corpus withoutEmptySides(Corpus corpus, Job job) {
        IntPredicate filled = Bitexts.filled(corpus);
        long empty = IntStream.range(0, corpus.size()).filter(filled.negate()).count();
        noteEmpty(empty, corpus.size(), job);
        return empty == 0 ? corpus : corpus.filter(filled);
    }
}
