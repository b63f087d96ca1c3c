package bravo.mt.ibm.em;

import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.support.Parallel;

/** Runs steps of EM over a corpus. Shards are summed in order, so the number of threads changes no bit of a model. */
final class Rounds {
    private static final int PAIRS_IN_SHARD = 256;

    private final Corpus corpus;
    private final Job job;

    /** Takes a corpus whose pairs the models all admit. */
    Rounds(Corpus corpus, Job job) {
        this.corpus = corpus;
        this.job = job;
    }

    /** Improves a model round by round. A round reports the perplexity, for each source word, that it starts from. */
    <M extends Step<M>> M train(String name, int rounds, M start) {
        M model = start;
        for (int round = 1; round <= rounds; round++) {
            Counts counts = count(name + ", round " + round + " of " + rounds, model);
            job.round(
                    name,
                    round,
                    Math.exp(-counts.logLikelihood() / corpus.source().tokens()));
            model = model.normalize(counts);
        }
        return model;
    }

    /** Takes one step. */
    <M> M once(String task, Step<M> step) {
        return step.normalize(count(task, step));
    }

    Counts count(String task, Step<?> step) {
        Counts total = new Counts(step.cells());
        int shards = (corpus.size() + PAIRS_IN_SHARD - 1) / PAIRS_IN_SHARD;
        try (Job.Progress progress = job.start(task, corpus.size())) {
            Parallel.ordered(shards, job.threads(), () -> new Parallel.Worker() {
                private final ShardCounts counts = new ShardCounts();

                @Override
                public void compute(int shard) {
                    int start = shard * PAIRS_IN_SHARD;
                    int end = Math.min(corpus.size(), start + PAIRS_IN_SHARD);
                    counts.clear();
                    for (int pair = start; pair < end; pair++) {
                        step.count(
                                pair,
                                corpus.source().sentence(pair),
                                corpus.target().sentence(pair),
                                counts);
                    }
                    progress.advance(end - start);
                }

                @Override
                public void commit(int shard) {
                    total.add(counts);
                }
            });
        }
        return total;
    }
}
