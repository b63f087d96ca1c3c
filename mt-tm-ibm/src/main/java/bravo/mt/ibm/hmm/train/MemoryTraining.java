package bravo.mt.ibm.hmm.train;

import static bravo.mt.api.shard.ShardedCorpus.GRAIN;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.infer.Inference;
import bravo.mt.ibm.hmm.infer.Lexicon;
import bravo.mt.ibm.hmm.infer.Stage;
import bravo.mt.ibm.hmm.table.Counts;
import bravo.mt.ibm.hmm.table.PairList;
import bravo.mt.ibm.hmm.table.PairTable;
import bravo.mt.ibm.hmm.table.Parameters;
import bravo.mt.ibm.hmm.text.Bitext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Training by threads on a corpus in memory. */
public final class MemoryTraining extends Training {
    private static final int ASSOCIATION_TASKS = 16;

    private final Bitext bitext;
    private final int[] pairs;

    private MemoryTraining(Course course, Job job, Languages languages, Corpus corpus, int[] pairs) {
        super(course, job, languages);
        bitext = languages.read(corpus);
        this.pairs = pairs;
    }

    public static MemoryTraining of(Course course, Corpus corpus, Job job) {
        int[] pairs = Census.usablePairs(corpus, 0, corpus.size(), course.maxLength());
        Census census = Census.of(corpus, pairs);
        census.report(corpus.size(), course.maxLength(), job);
        Languages languages = Languages.of(
                census, corpus.source().vocabulary(), corpus.target().vocabulary(), course.stemLength(), job.threads());
        return new MemoryTraining(course, job, languages, corpus, pairs);
    }

    /** Trains from the links of another model. */
    public Parameters refine(AlignmentModel previous) {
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
    protected PairTable associate() {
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
    protected double expect(String task, Stage stage, Parameters model, Counts total) {
        Lexicon lexicon = new Lexicon(model);
        return sum(task, total, () -> {
            Inference inference = new Inference(lexicon, false);
            return (shard, pair) -> shard.count(inference, stage, bitext.source(pair), bitext.target(pair));
        });
    }

    /** Counts every pair, and returns the log likelihood. Counts are exact, so grains are added as they are done. */
    private double sum(String task, Counts total, Supplier<ObjIntConsumer<Shard>> counters) {
        double[] logLikelihoods = new double[(bitext.corpus().size() + GRAIN - 1) / GRAIN];
        Queue<Worker> idle = new ConcurrentLinkedQueue<>();
        try (Job.Progress progress = job.start(task, pairs.length)) {
            Parallel.forEach(logLikelihoods.length, job.threads(), grain -> {
                Worker worker = Objects.requireNonNullElseGet(
                        idle.poll(),
                        () -> new Worker(
                                new Shard(languages.source(), languages.target(), course.agree()), counters.get()));
                int[] usable =
                        Census.usablePairs(bitext.corpus(), grain * GRAIN, (grain + 1) * GRAIN, course.maxLength());
                for (int pair : usable) {
                    worker.counter.accept(worker.shard, pair);
                }
                synchronized (idle) {
                    logLikelihoods[grain] = worker.shard.drainTo(total);
                }
                idle.add(worker);
                progress.advance(usable.length);
            });
        }
        return Arrays.stream(logLikelihoods).sum();
    }

    /** The buffers that one thread counts with. */
    private record Worker(Shard shard, ObjIntConsumer<Shard> counter) {}
}
