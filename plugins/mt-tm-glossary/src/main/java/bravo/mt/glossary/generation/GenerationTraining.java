package bravo.mt.glossary.generation;

import bravo.mt.api.Job;
import java.util.Arrays;

/** Trains a {@link GenerationModel} for one direction of translation, by expectation maximization. */
final class GenerationTraining {
    static final int SWEEPS = 3;

    private final PartitionedText source;
    private final PartitionedText target;
    private GenerationModel model;
    private GenerationCounts counts = new GenerationCounts();

    GenerationTraining(PartitionedText source, PartitionedText target, GenerationModel start) {
        this.source = source;
        this.target = target;
        model = start;
    }

    /** The counts behind the present model. */
    GenerationCounts counts() {
        return counts;
    }

    PatternFactors posterior(int pair) {
        return PatternPosteriors.posterior(model.factors(source.units(pair), target.units(pair)), SWEEPS);
    }

    /** Repeats steps 1 to 4 until less than a share of the primary probability moves, and returns the last share. */
    double train(int rounds, double tolerance, Job job) {
        double change = 1;
        try (Job.Progress progress = job.start("estimating generation", rounds)) {
            for (int done = 0; done < rounds && change >= tolerance; done++) {
                ConditionalDistribution last = model.primary();
                counts = new GenerationCounts();
                ParallelCorpusPass.over(
                        source.sentences(),
                        job.threads(),
                        this::posterior,
                        (posterior, pair) -> counts.add(source.units(pair), target.units(pair), posterior));
                estimate();
                change = moved(last);
                progress.advance(1);
            }
        }
        return change;
    }

    /** What the source's units translate as, by the present model. */
    PrimaryWordCounts primaryWordCounts(Job job) {
        PrimaryWordCounts links = new PrimaryWordCounts(source, target);
        ParallelCorpusPass.over(
                source.sentences(), job.threads(), this::posterior, (posterior, pair) -> links.add(pair, posterior));
        return links;
    }

    /** P(e | f) for the units at two positions of a pair. */
    double translation(int pair, int h, int k) {
        return model.primary().probability(source.units(pair)[h], target.units(pair)[k]);
    }

    /** Makes the model anew from the counts. */
    void estimate() {
        model = GenerationModel.estimate(model.layout(), counts, target.size());
    }

    /** The measure of convergence: the probability mass of P(e | f) that moved, averaged over the source text. */
    private double moved(ConditionalDistribution last) {
        double[] totals = counts.primary().totals();
        double[] gained = new double[totals.length];
        counts.primary()
                .forEach((f, e, count) -> gained[f] +=
                        totals[f] * Math.max(0, model.primary().probability(f, e) - last.probability(f, e)));
        return Arrays.stream(gained).sum() / Math.max(1, Arrays.stream(totals).sum());
    }
}
