package bravo.mt.pipeline.train;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.corpus.Cleaning;
import bravo.mt.corpus.PairSelector;
import bravo.mt.corpus.RawBitext;
import bravo.mt.pipeline.plan.Dataset;
import bravo.mt.pipeline.plan.ExperimentSettings;
import bravo.mt.pipeline.plan.SystemPlan;
import bravo.mt.pipeline.tune.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What the corpus step does alike here and on a cluster: it cleans, holds out dev and test, and says what is left. */
public record CorpusPreparation(SystemPlan plan) {
    /** The file of dropped pairs, in the step's folder and in the run folder. */
    public static final String DROPPED = "dropped.tsv";

    private static final int MOST_HELD_OUT = 1000;

    /** The dev set, as it was given or held out, and the test pairs that were held out, if any were. */
    public record Aside(RawBitext dev, RawBitext test) {}

    /** What the result depends on, given the training text's part. The test set counts only if it shapes that text. */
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

    /** Whether anything is cleaned or held out. */
    public boolean selects() {
        return !plan.task().clean().equals(Cleaning.NONE)
                || plan.dev().heldOut() != 0
                || plan.test().heldOut() != 0;
    }

    /** Cleans, holds out, and says what was dropped. */
    public Aside select(PairSelector selection, RawBitext dev, Path folder, Job job) throws IOException {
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
    private List<Integer> sizesToHoldOut(PairSelector selection) throws IOException {
        boolean sized = plan.dev().heldOut() == Dataset.SIZED || plan.test().heldOut() == Dataset.SIZED;
        int different = sized ? selection.different(20 * MOST_HELD_OUT) : 0;
        int dev = Math.min(MOST_HELD_OUT, different / 10);
        return List.of(
                plan.dev().heldOut(dev < Tuning.FEWEST ? 0 : dev), plan.test().heldOut(different / 20));
    }
}
