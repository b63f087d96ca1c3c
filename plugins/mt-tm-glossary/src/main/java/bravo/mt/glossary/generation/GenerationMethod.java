package bravo.mt.glossary.generation;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.text.Corpus;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The glossary of section 4: the table P(e | f) of formula 4.1. An entry with an empty target is the null word's. */
@Plugin(name = "generation", description = "Each word generates one word or none, and that word may generate others")
public record GenerationMethod(
        @Setting(value = "The most translations listed for a word", min = 1)
        int keep,

        @Setting(value = "The most rounds of training", min = 1)
        int rounds,

        @Setting(value = "Stop when a smaller share of the probability moves", min = 0, max = 1)
        double tolerance)
        implements GlossaryMethod {
    public GenerationMethod() {
        this(10, 20, 0.02);
    }

    @Override
    public List<GlossaryEntry> extract(Corpus corpus, Supplier<AlignmentModel> alignment, Job job) {
        UsablePairs pairs = new UsablePairs(corpus, job);
        PartitionedText source = new PartitionedText(pairs.corpus().source());
        PartitionedText target = new PartitionedText(pairs.corpus().target());
        GenerationTraining training =
                new GenerationTraining(source, target, GenerationModel.start(pairs.corpus(), PositionModel.BAG));
        double change = training.train(rounds, tolerance, job);
        if (change >= tolerance) {
            job.note(String.format(
                    Locale.ROOT,
                    "not settled after %d rounds: the last moved %.1f%% of the probability",
                    rounds,
                    100 * change));
        }
        return training.primaryWordCounts(job).entries(pairs, keep);
    }
}
