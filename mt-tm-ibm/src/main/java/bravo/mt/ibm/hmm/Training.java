package bravo.mt.ibm.hmm;

import bravo.mt.api.Job;

/** Rounds of EM for both directions at once. Subclasses know where the pairs are, and all give the same bits. */
abstract class Training {
    final Recipe recipe;
    final Job job;
    final Languages languages;

    Training(Recipe recipe, Job job, Languages languages) {
        this.recipe = recipe;
        this.job = job;
        this.languages = languages;
    }

    /** The {@link Association} of the stems. */
    abstract PairTable associate();

    /** Adds a model's expected counts to a total, but maybe not those to be pruned, and returns the log likelihood. */
    abstract double expect(String task, Stage stage, Parameters model, Counts total);

    /** Trains from nothing but which stems meet more often than by chance. */
    final HmmModel train() {
        return finish(improve(Stage.MODEL_1, recipe.model1Rounds(), estimate(counts(associate()))));
    }

    /** Trains the stages that follow Model 1. */
    final HmmModel finish(Parameters start) {
        Parameters last =
                improve(Stage.FERTILITY, recipe.fertilityRounds(), improve(Stage.HMM, recipe.hmmRounds(), start));
        Stage stage = recipe.fertilityRounds() > 0 ? Stage.FERTILITY : Stage.HMM;
        return new HmmModel(last, stage, recipe.maxLength(), recipe.threshold());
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
