package bravo.mt.ibm.em;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.text.Corpus;
import java.util.List;

/** Pairs in memory. Shards are summed in order, so the number of threads changes no bit of a model. */
final class InMemoryTrainingPairs extends EmTrainingPairs {
    private static final int PAIRS_IN_SHARD = 256;

    private final Corpus corpus;

    InMemoryTrainingPairs(Corpus corpus) {
        this.corpus = corpus;
    }

    @Override
    public Corpus localCorpus() {
        return corpus;
    }

    @Override
    EmTrainingPairs keep(PairLimits limits, String settings, Job job) {
        PairLimits.SkipCounts skipCounts = limits.countSkipped(corpus);
        skipCounts.report(settings, job);
        return skipCounts.skipped() == 0 ? this : new InMemoryTrainingPairs(limits.filter(corpus));
    }

    @Override
    long sourceTokens() {
        return corpus.source().tokens();
    }

    @Override
    List<int[]> cooccurrences(int threads) {
        return Cooccurrences.of(corpus, threads);
    }

    @Override
    ExpectedCounts count(String task, EmStep<?> step, Job job) {
        ExpectedCounts total = new ExpectedCounts(step.cells());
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
