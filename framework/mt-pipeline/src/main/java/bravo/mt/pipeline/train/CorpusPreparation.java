package bravo.mt.pipeline.train;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.cluster.corpus.Vocabularies;
import bravo.mt.cluster.corpus.WordCounts;
import bravo.mt.corpus.Cleaning;
import bravo.mt.corpus.CorpusCheck;
import bravo.mt.corpus.PairSelector;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.pipeline.plan.Dataset;
import bravo.mt.pipeline.plan.ExperimentSettings;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.plan.VocabularyLimits;
import bravo.mt.pipeline.tune.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The corpus step: reads the training text, cleans it, holds out dev and test, tokenizes it and limits the vocabulary.
 * A local run and a run on a cluster both go through {@link #run}; they differ only in where a {@link RawTrainingText}
 * keeps the pairs.
 */
public record CorpusPreparation(SystemPlan plan) {
    /** The file of dropped pairs, in the step's folder and in the run folder. */
    public static final String DROPPED = "dropped.tsv";

    private static final int MOST_HELD_OUT = 1000;

    /** The dev set, as it was given or held out, and the test pairs that were held out, if any were. */
    public record HeldOut(RawBitext dev, RawBitext test) {}

    /** The step's cache key, given that of the training text. The test set is in it only if it changes that text. */
    public List<Object> inputs(List<Object> train) {
        ExperimentSettings task = plan.task();
        return List.of(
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

    /** Makes the step's result in its folder. */
    public void run(RawTrainingText.Reader reader, Path folder, Job job) throws IOException {
        TranslationDirection languages = plan.model().languages();
        RawBitext dev = plan.dev().read(languages, job);
        int limit = plan.task().corpus().limit();
        try (RawTrainingText raw = reader.read(limit == 0 ? Long.MAX_VALUE : limit, job)) {
            CorpusCheck.mixUpWarnings(raw.head(CorpusCheck.SAMPLE), languages).forEach(job::warn);
            HeldOut heldOut =
                    cleansOrHoldsOut() ? select(raw.selector(), dev, folder, job) : new HeldOut(dev, RawBitext.empty());
            try (TokenizedTrainingText<?> text = raw.tokenize(folder, job)) {
                limitVocabulariesAndSave(text, heldOut, folder, job);
            }
        }
    }

    private boolean cleansOrHoldsOut() {
        return !plan.task().clean().equals(Cleaning.NONE)
                || plan.dev().heldOut() != 0
                || plan.test().heldOut() != 0;
    }

    /** Cleans, holds out, and says what was dropped. */
    private HeldOut select(PairSelector selection, RawBitext dev, Path folder, Job job) throws IOException {
        Cleaning cleaning = plan.task().clean();
        selection.clean(
                cleaning,
                cleaning.overlap()
                        ? RawBitext.join(
                                List.of(dev, plan.test().read(plan.model().languages(), job)))
                        : RawBitext.empty());
        List<Integer> sizes = sizesToHoldOut(selection);
        List<RawBitext> drawn = selection.holdOut(sizes, plan.task().corpus().seed());
        job.note("clean: "
                + selection.summary().map(line -> line + "; see " + DROPPED).orElse("dropped nothing"));
        selection.writeDropped(folder.resolve(DROPPED));
        return new HeldOut(sizes.get(0) > 0 ? drawn.get(0) : dev, drawn.get(1));
    }

    /** The target vocabulary is limited first, so the source's words are counted only in the pairs that it leaves. */
    private <P> void limitVocabulariesAndSave(TokenizedTrainingText<P> text, HeldOut heldOut, Path folder, Job job)
            throws IOException {
        VocabularyLimits limits = plan.task().vocabulary();
        Vocabularies words = text.vocabularies();
        P pairs = text.toIds(words, false);
        WordCounts counts = text.count(pairs);
        long nonEmpty = counts.pairs();
        if (nonEmpty < text.size()) {
            job.note(String.format(
                    Locale.ROOT,
                    "corpus: skipped %,d of %,d pairs for an empty side",
                    text.size() - nonEmpty,
                    text.size()));
        }
        if (limits.target() > 0) {
            words = new Vocabularies(
                    words.source(), VocabularyLimits.commonest(words.target(), counts.target(), limits.target()));
            pairs = text.toIds(words, limits.covered());
            counts = text.count(pairs);
        }
        if (limits.source() > 0) {
            words = new Vocabularies(
                    VocabularyLimits.commonest(words.source(), counts.source(), limits.source()), words.target());
            pairs = text.toIds(words, limits.covered());
            counts = text.count(pairs);
        }
        noteSize(nonEmpty, counts.pairs(), job);
        text.save(words, pairs, counts.pairs() == nonEmpty ? pairs : text.toIds(words, false), heldOut, folder);
    }

    /** Says how many pairs there are, and how many of them are trained on, which must be some. */
    private static void noteSize(long pairs, long trained, Job job) {
        if (trained == 0) {
            throw new BadInputException(
                    "corpus.train leaves no pair to train on; check its text, 'clean' and 'vocabulary'");
        }
        String within = trained == pairs ? "" : String.format(Locale.ROOT, ", %,d within the vocabularies", trained);
        job.note(String.format(Locale.ROOT, "corpus: %,d pairs%s", pairs, within));
    }

    /**
     * The sizes of dev and test. For {@code auto}, dev gets a tenth of the distinct sentences (none if that is too few
     * to tune on) and test a twentieth, each at most {@link #MOST_HELD_OUT}.
     */
    private List<Integer> sizesToHoldOut(PairSelector selection) throws IOException {
        boolean sized = plan.dev().heldOut() == Dataset.AUTO_SIZE || plan.test().heldOut() == Dataset.AUTO_SIZE;
        int distinct = sized ? selection.countDistinctLines(20 * MOST_HELD_OUT) : 0;
        int dev = Math.min(MOST_HELD_OUT, distinct / 10);
        return List.of(
                plan.dev().heldOut(dev < Tuning.MIN_SENTENCES ? 0 : dev),
                plan.test().heldOut(distinct / 20));
    }
}
