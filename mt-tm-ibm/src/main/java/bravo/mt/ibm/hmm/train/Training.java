package bravo.mt.ibm.hmm.train;

import bravo.mt.api.Job;
import bravo.mt.ibm.hmm.infer.Stage;
import bravo.mt.ibm.hmm.table.Counts;
import bravo.mt.ibm.hmm.table.PairTable;
import bravo.mt.ibm.hmm.table.Parameters;
import bravo.mt.ibm.hmm.text.Language;

/** Rounds of EM for both directions at once. Subclasses know where the pairs are, and all give the same bits. */
public abstract class Training {
    protected final Course course;
    protected final Job job;
    protected final Languages languages;

    protected Training(Course course, Job job, Languages languages) {
        this.course = course;
        this.job = job;
        this.languages = languages;
    }

    /** The {@link Association} of the stems. */
    protected abstract PairTable associate();

    /** Adds a model's expected counts to a total, but maybe not those to be pruned, and returns the log likelihood. */
    protected abstract double expect(String task, Stage stage, Parameters model, Counts total);

    /** Trains from nothing but which stems meet more often than by chance. */
    public final Parameters train() {
        return finish(improve(Stage.MODEL_1, course.model1Rounds(), estimate(counts(associate()))));
    }

    /** Trains the stages that follow Model 1. */
    final Parameters finish(Parameters start) {
        return improve(Stage.FERTILITY, course.fertilityRounds(), improve(Stage.HMM, course.hmmRounds(), start));
    }

    /** No counts but those of these stems. */
    final Counts counts(PairTable stems) {
        return Counts.of(languages.source(), languages.target(), stems);
    }

    final Parameters estimate(Counts counts) {
        return Parameters.estimate(languages.source(), languages.target(), counts);
    }

    /** A round reports the perplexity, over the words of both sides, that it starts from. */
    private Parameters improve(Stage stage, int rounds, Parameters start) {
        Language source = languages.source();
        Language target = languages.target();
        Parameters model = start;
        for (int round = 1; round <= rounds; round++) {
            Counts counts = counts(new PairTable(model.stems().size()));
            double logLikelihood = expect(stage.title + ", round " + round + " of " + rounds, stage, model, counts);
            logLikelihood += source.unigramLogLikelihood() + target.unigramLogLikelihood();
            job.round(stage.title, round, Math.exp(-logLikelihood / (source.tokens() + target.tokens())));
            model = estimate(counts);
        }
        return model;
    }
}
