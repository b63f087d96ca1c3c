package bravo.mt.ibm.em;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.model.TableModel;
import bravo.mt.ibm.position.Positions;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairs;
import org.jspecify.annotations.Nullable;

/** Trains one stage of a chain, on a corpus whose pairs it admits, from what the stage before has learned. */
public final class Training {
    private final String name;
    private final int rounds;
    private final Pairs pairs;
    private final Corpus corpus;
    private final Job job;
    private final Rounds runner;

    public Training(String name, int rounds, Pairs pairs, Job job) {
        this.name = name;
        this.rounds = rounds;
        this.pairs = pairs;
        corpus = pairs.atHand();
        this.job = job;
        runner = new Rounds(pairs, job);
    }

    /** Trains a model without fertilities. If there is none before it, all translations start out equally likely. */
    public IndependentModel independent(
            @Nullable AlignmentModel previous, Positions positions, double prior, int maxLength) {
        TranslationTable translations = previous == null ? uniform() : translations(new Predecessor(previous, corpus));
        IndependentModel start = new IndependentModel(
                corpus.source().vocabulary(), corpus.target().vocabulary(), translations, positions, maxLength);
        return runner.train(name, rounds, new IndependentStep(start, prior)).model();
    }

    /** Trains Model 3 or 4. The result has no guide, since only a chain knows the plugin that loads one. */
    public FertilityModel fertile(AlignmentModel model, FertilityEstimator estimator) {
        Predecessor previous = new Predecessor(model, corpus);
        TranslationTable layout =
                previous.tables().map(TableModel::translations).orElseGet(this::uniform);
        FertilityModel start = runner.once("starting " + name, new Transfer(previous, layout, estimator));
        if (previous.tables().orElse(null) instanceof FertilityModel fertile) {
            start = estimator.inherit(start, fertile.parameters());
        }
        return runner.train(name, rounds, new FertilityStep(start, estimator, previous.starts(job.threads())))
                .model();
    }

    private TranslationTable translations(Predecessor previous) {
        return previous.tables()
                .map(TableModel::translations)
                .orElseGet(() -> runner.once("starting " + name, new Seed(previous, uniform())));
    }

    private TranslationTable uniform() {
        return TranslationTable.uniform(
                WordPairs.of(pairs.cooccurrences(job.threads())),
                corpus.source().vocabulary().size());
    }
}
