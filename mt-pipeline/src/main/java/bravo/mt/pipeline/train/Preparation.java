package bravo.mt.pipeline.train;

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
import bravo.mt.pipeline.plan.Dataset;
import bravo.mt.pipeline.plan.Plan;
import bravo.mt.pipeline.plan.Task;
import bravo.mt.pipeline.plan.VocabularyLimits;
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
public record Preparation(Plan plan) {
    /** The file of dropped pairs, in the step's folder and in the run folder. */
    public static final String DROPPED = "dropped.tsv";

    private static final int MOST_HELD_OUT = 1000;

    /** The dev set, as it was given or held out, and the test pairs that were held out, if any were. */
    public record Aside(Bitext dev, Bitext test) {}

    /** What the result depends on, given the training text's part. The test set counts only if it shapes that text. */
    public List<Object> inputs(List<Object> train) {
        Task task = plan.task();
        return List.of(
                TrainingText.FORMAT,
                WrittenPairs.FORMAT,
                plan.model().languages(),
                train,
                plan.dev().inputs(),
                task.clean().overlap() || plan.test().heldOut() != 0
                        ? plan.test().inputs()
                        : List.of(),
                task.corpus().limit(),
                task.corpus().seed(),
                task.clean(),
                task.vocabulary(),
                plan.model().tokenizer());
    }

    void make(Path folder, Job job) throws IOException {
        Languages languages = plan.model().languages();
        Bitext dev = plan.dev().read(languages, job);

        Bitext train = plan.train().read(languages, job);
        int limit = plan.task().corpus().limit();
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
                aside.dev().target(), Tokenizers.load(plan.model(), folder).target(), units -> {});
        limited(words, heldOut, aside, folder, job).save();
    }

    /** Whether anything is cleaned or held out. */
    public boolean selects() {
        return !plan.task().clean().equals(Cleaning.NONE)
                || plan.dev().heldOut() != 0
                || plan.test().heldOut() != 0;
    }

    /** Cleans, holds out, and says what was dropped. */
    public Aside select(Selector selection, Bitext dev, Path folder, Job job) throws IOException {
        Cleaning cleaning = plan.task().clean();
        selection.clean(
                cleaning,
                cleaning.overlap()
                        ? Bitext.join(List.of(dev, plan.test().read(plan.model().languages(), job)))
                        : Bitext.empty());
        List<Integer> sizes = sizesToHoldOut(selection);
        List<Bitext> drawn = selection.holdOut(sizes, plan.task().corpus().seed());
        job.note("clean: "
                + selection.summary().map(line -> line + "; see " + DROPPED).orElse("dropped nothing"));
        selection.writeDropped(folder.resolve(DROPPED));
        return new Aside(sizes.get(0) > 0 ? drawn.get(0) : dev, drawn.get(1));
    }

    public static void noteEmpty(long empty, long pairs, Job job) {
        if (empty > 0) {
            job.note(String.format(Locale.ROOT, "corpus: skipped %,d of %,d pairs for an empty side", empty, pairs));
        }
    }

    /** Says how many pairs there are, and how many of them are trained on, which must be some. */
    public static void noteSize(long pairs, long trained, Job job) {
        if (trained == 0) {
            throw new BadInputException(
                    "corpus.train leaves no pair to train on; check its text, 'clean' and 'vocabulary'");
        }
        String within = trained == pairs ? "" : String.format(Locale.ROOT, ", %,d within the vocabularies", trained);
        job.note(String.format(Locale.ROOT, "corpus: %,d pairs%s", pairs, within));
    }

    /** A tenth of the different sentences for dev and a twentieth for test, if that is enough to be of use. */
    private List<Integer> sizesToHoldOut(Selector selection) throws IOException {
        boolean sized = plan.dev().heldOut() == Dataset.SIZED || plan.test().heldOut() == Dataset.SIZED;
        int different = sized ? selection.different(20 * MOST_HELD_OUT) : 0;
        int dev = Math.min(MOST_HELD_OUT, different / 10);
        return List.of(
                plan.dev().heldOut(dev < Tuning.FEWEST ? 0 : dev), plan.test().heldOut(different / 20));
    }

    private TrainingText limited(Corpus read, Text heldOut, Aside aside, Path folder, Job job) {
        VocabularyLimits limits = plan.task().vocabulary();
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
                    return tokenize(lines, Tokenizers.train(plan.model(), side, lines.stream(), folder), progress);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return new Corpus(sides.get(0), sides.get(1));
        }
    }

    public static Text tokenize(List<String> lines, Tokenizer tokenizer, Job.Progress progress) {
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
