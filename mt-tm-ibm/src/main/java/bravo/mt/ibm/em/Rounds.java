package bravo.mt.ibm.em;

import bravo.mt.api.Job;

/** Runs steps of EM. */
final class Rounds {
    private final Pairs pairs;
    private final Job job;

    /** Takes pairs that the models all admit. */
    Rounds(Pairs pairs, Job job) {
        this.pairs = pairs;
        this.job = job;
    }

    /** Improves a model round by round. A round reports the perplexity, for each source word, that it starts from. */
    <M extends Step<M>> M train(String name, int rounds, M start) {
        M model = start;
        for (int round = 1; round <= rounds; round++) {
            Counts counts = count(name + ", round " + round + " of " + rounds, model);
            job.round(name, round, Math.exp(-counts.logLikelihood() / pairs.sourceTokens()));
            model = model.normalize(counts);
        }
        return model;
    }

    /** Takes one step. */
    <M> M once(String task, Step<M> step) {
        return step.normalize(count(task, step));
    }

    Counts count(String task, Step<?> step) {
        return pairs.count(task, step, job);
    }
}
