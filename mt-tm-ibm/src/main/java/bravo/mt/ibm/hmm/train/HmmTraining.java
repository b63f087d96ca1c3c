package bravo.mt.ibm.hmm.train;

import bravo.mt.api.Job;
import bravo.mt.ibm.hmm.infer.HmmStage;
import bravo.mt.ibm.hmm.table.HmmCounts;
import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.table.PairCountTable;
import bravo.mt.ibm.hmm.text.StemmedVocabulary;

/** EM for both directions at once. The subclasses, in memory and on a cluster, give identical models. */
public abstract class HmmTraining {
    protected final HmmSettings settings;
    protected final Job job;
    protected final TrainingVocabularies vocabularies;

    protected HmmTraining(HmmSettings settings, Job job, TrainingVocabularies vocabularies) {
        this.settings = settings;
        this.job = job;
        this.vocabularies = vocabularies;
    }

    /** The {@link StemAssociation} of the stems. */
    protected abstract PairCountTable initialCounts();

    /** Adds a model's expected counts to a total, but maybe not those to be pruned, and returns the log likelihood. */
    protected abstract double expect(String task, HmmStage stage, HmmParameters model, HmmCounts total);

    /** Trains all stages, starting from the {@link StemAssociation}. */
    public final HmmParameters train() {
        return finish(runEm(HmmStage.MODEL_1, settings.model1Rounds(), estimate(counts(initialCounts()))));
    }

    /** Trains the stages that follow Model 1. */
    final HmmParameters finish(HmmParameters start) {
        return runEm(HmmStage.FERTILITY, settings.fertilityRounds(), runEm(HmmStage.HMM, settings.hmmRounds(), start));
    }

    /** Counts that are all zero, except for the given table of stem pairs. */
    final HmmCounts counts(PairCountTable stems) {
        return HmmCounts.of(vocabularies.source(), vocabularies.target(), stems);
    }

    final HmmParameters estimate(HmmCounts counts) {
        return HmmParameters.estimate(vocabularies.source(), vocabularies.target(), counts);
    }

    /** A round reports the perplexity, over the words of both sides, that it starts from. */
    private HmmParameters runEm(HmmStage stage, int rounds, HmmParameters start) {
        StemmedVocabulary source = vocabularies.source();
        StemmedVocabulary target = vocabularies.target();
        HmmParameters model = start;
        for (int round = 1; round <= rounds; round++) {
            HmmCounts counts = counts(new PairCountTable(model.stems().size()));
            double logLikelihood = expect(stage.title + ", round " + round + " of " + rounds, stage, model, counts);
            logLikelihood += source.unigramLogLikelihood() + target.unigramLogLikelihood();
            job.round(stage.title, round, Math.exp(-logLikelihood / (source.tokens() + target.tokens())));
            model = estimate(counts);
        }
        return model;
    }
}
