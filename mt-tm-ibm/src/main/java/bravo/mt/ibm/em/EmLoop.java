package bravo.mt.ibm.em;

import bravo.mt.api.Job;

/** Runs steps of EM. */
final class EmLoop {
    private final EmTrainingPairs pairs;
    private final Job job;

    /** Takes pairs that the models all admit. */
    EmLoop(EmTrainingPairs pairs, Job job) {
        this.pairs = pairs;
        this.job = job;
    }

    /** Improves a model round by round. A round reports the perplexity, for each source word, that it starts from. */
    <M extends EmStep<M>> M train(String name, int rounds, M start) {
        M model = start;
        for (int round = 1; round <= rounds; round++) {
            ExpectedCounts counts = count(name + ", round " + round + " of " + rounds, model);
            job.round(name, round, Math.exp(-counts.logLikelihood() / pairs.sourceTokens()));
            model = model.normalize(counts);
        }
        return model;
    }

    /** Takes one step. */
    <M> M once(String task, EmStep<M> step) {
        return step.normalize(count(task, step));
    }

    ExpectedCounts count(String task, EmStep<?> step) {
        return pairs.count(task, step, job);
    }
}
