package bravo.mt.ibm.hmm.train;

import bravo.mt.api.Job;
import bravo.mt.ibm.hmm.infer.HmmStage;
import bravo.mt.ibm.hmm.table.HmmCounts;
import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.table.PairCountTable;
import bravo.mt.ibm.hmm.text.StemmedVocabulary;

/** Rounds of EM for both directions at once. Subclasses know where the pairs are, and all give the same bits. */
public abstract class HmmTraining {
    protected final HmmSettings course;
    protected final Job job;
    protected final TrainingVocabularies languages;

    protected HmmTraining(HmmSettings course, Job job, TrainingVocabularies languages) {
        this.course = course;
        this.job = job;
        this.languages = languages;
    }

    /** The {@link StemAssociation} of the stems. */
    protected abstract PairCountTable initialCounts();

    /** Adds a model's expected counts to a total, but maybe not those to be pruned, and returns the log likelihood. */
    protected abstract double expect(String task, HmmStage stage, HmmParameters model, HmmCounts total);

    /** Trains from nothing but which stems meet more often than by chance. */
    public final HmmParameters train() {
        return finish(runEm(HmmStage.MODEL_1, course.model1Rounds(), estimate(counts(initialCounts()))));
    }

    /** Trains the stages that follow Model 1. */
    final HmmParameters finish(HmmParameters start) {
        return runEm(HmmStage.FERTILITY, course.fertilityRounds(), runEm(HmmStage.HMM, course.hmmRounds(), start));
    }

    /** No counts but those of these stems. */
    final HmmCounts counts(PairCountTable stems) {
        return HmmCounts.of(languages.source(), languages.target(), stems);
    }

    final HmmParameters estimate(HmmCounts counts) {
        return HmmParameters.estimate(languages.source(), languages.target(), counts);
    }

    /** A round reports the perplexity, over the words of both sides, that it starts from. */
    private HmmParameters runEm(HmmStage stage, int rounds, HmmParameters start) {
        StemmedVocabulary source = languages.source();
        StemmedVocabulary target = languages.target();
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
