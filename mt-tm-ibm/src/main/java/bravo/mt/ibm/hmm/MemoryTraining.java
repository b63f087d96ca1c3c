package bravo.mt.ibm.hmm;

import static bravo.mt.api.shard.ShardedCorpus.GRAIN;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.text.Corpus;
import bravo.mt.support.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Training by threads on a corpus in memory. */
final class MemoryTraining extends Training {
    private static final int ASSOCIATION_TASKS = 16;

    private final Bitext bitext;
    private final int[] pairs;

    private MemoryTraining(Recipe recipe, Job job, Languages languages, Corpus corpus, int[] pairs) {
        super(recipe, job, languages);
        bitext = languages.read(corpus);
        this.pairs = pairs;
    }

    static MemoryTraining of(Recipe recipe, Corpus corpus, Job job) {
        int[] pairs = Census.usablePairs(corpus, 0, corpus.size(), recipe.maxLength());
        Census census = Census.of(corpus, pairs);
        census.report(corpus.size(), recipe.maxLength(), job);
        Languages languages = Languages.of(
                census, corpus.source().vocabulary(), corpus.target().vocabulary(), recipe.stemLength(), job.threads());
        return new MemoryTraining(recipe, job, languages, corpus, pairs);
    }

    /** Trains from the links of another model. */
    HmmModel refine(AlignmentModel previous) {
        CorpusAlignment links = previous.over(bitext.corpus());
        Counts counts = counts(new PairTable(0));
        sum(
                "Counting the links of the model before",
                counts,
                () -> (shard, pair) ->
                        shard.count(links.probabilities(pair), bitext.source(pair), bitext.target(pair)));
        return finish(estimate(counts));
    }

    @Override
    PairTable associate() {
        Meetings meetings = new Meetings(bitext, pairs, languages.source().stemCount());
        List<PairList> parts = Parallel.map(
                ASSOCIATION_TASKS,
                job.threads(),
                task -> Association.count(languages, task, ASSOCIATION_TASKS, meetings::addTo));
        PairTable table = new PairTable(parts.stream().mapToInt(PairList::size).sum());
        parts.forEach(part -> part.drainTo(table));
        return table;
    }

    @Override
    double expect(String task, Stage stage, Parameters model, Counts total) {
        Emissions emissions = new Emissions(model);
        return sum(task, total, () -> {
            Inference inference = new Inference(emissions, false);
            return (shard, pair) -> shard.count(inference, stage, bitext.source(pair), bitext.target(pair));
        });
    }

    /** Counts every pair, with a counter for each thread, and returns the log likelihood. */
    private double sum(String task, Counts total, Supplier<ObjIntConsumer<Shard>> counters) {
        double[] logLikelihoods = new double[(bitext.corpus().size() + GRAIN - 1) / GRAIN];
        try (Job.Progress progress = job.start(task, pairs.length)) {
            Parallel.ordered(logLikelihoods.length, job.threads(), () -> new Parallel.Worker() {
                private final Shard shard = new Shard(languages.source(), languages.target(), recipe.agree());
                private final ObjIntConsumer<Shard> counter = counters.get();

                @Override
                public void compute(int grain) {
                    int first = grain * GRAIN;
                    int[] usable = Census.usablePairs(bitext.corpus(), first, first + GRAIN, recipe.maxLength());
                    for (int pair : usable) {
                        counter.accept(shard, pair);
                    }
                    progress.advance(usable.length);
                }

                @Override
                public void commit(int grain) {
                    logLikelihoods[grain] = shard.drainTo(total);
                }
            });
        }
        return Arrays.stream(logLikelihoods).sum();
    }
}
