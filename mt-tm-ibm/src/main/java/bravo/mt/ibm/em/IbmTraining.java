package bravo.mt.ibm.em;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model.IbmModel;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.position.AlignmentPrior;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairIndex;
import org.jspecify.annotations.Nullable;

/** Trains one stage of a chain, on a corpus whose pairs it admits, from what the stage before has learned. */
public final class IbmTraining {
    private final String name;
    private final int rounds;
    private final EmTrainingPairs pairs;
    private final Corpus corpus;
    private final Job job;
    private final EmLoop runner;

    public IbmTraining(String name, int rounds, EmTrainingPairs pairs, Job job) {
        this.name = name;
        this.rounds = rounds;
        this.pairs = pairs;
        corpus = pairs.localCorpus();
        this.job = job;
        runner = new EmLoop(pairs, job);
    }

    /** Trains a model without fertilities. If there is none before it, all translations start out equally likely. */
    public IndependentModel trainIndependentModel(
            @Nullable AlignmentModel previous, AlignmentPrior positions, double prior, int maxLength) {
        TranslationTable translations =
                previous == null ? uniform() : translations(new PreviousModel(previous, corpus));
        IndependentModel start = new IndependentModel(
                corpus.source().vocabulary(), corpus.target().vocabulary(), translations, positions, maxLength);
        return runner.train(name, rounds, new IndependentStep(start, prior)).model();
    }

    /** Trains Model 3 or 4. The result has no guide, since only a chain knows the plugin that loads one. */
    public FertilityModel trainFertilityModel(AlignmentModel model, FertilityEstimator estimator) {
        PreviousModel previous = new PreviousModel(model, corpus);
        TranslationTable layout = previous.tables().map(IbmModel::translations).orElseGet(this::uniform);
        FertilityModel start = runner.once("starting " + name, new FertilityInitStep(previous, layout, estimator));
        if (previous.tables().orElse(null) instanceof FertilityModel fertile) {
            start = estimator.inherit(start, fertile.parameters());
        }
        return runner.train(name, rounds, new FertilityStep(start, estimator, previous.starts(job.threads())))
                .model();
    }

    private TranslationTable translations(PreviousModel previous) {
        return previous.tables()
                .map(IbmModel::translations)
                .orElseGet(() -> runner.once("starting " + name, new TranslationInitStep(previous, uniform())));
    }

    private TranslationTable uniform() {
        return TranslationTable.uniform(
                WordPairIndex.of(pairs.cooccurrences(job.threads())),
                corpus.source().vocabulary().size());
    }
}
