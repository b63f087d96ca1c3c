package bravo.mt.ibm.hmm.train;

import static bravo.mt.api.shard.ShardedCorpus.GRAIN;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.infer.EmissionTable;
import bravo.mt.ibm.hmm.infer.HmmInference;
import bravo.mt.ibm.hmm.infer.HmmStage;
import bravo.mt.ibm.hmm.table.HmmCounts;
import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.table.PairCountList;
import bravo.mt.ibm.hmm.table.PairCountTable;
import bravo.mt.ibm.hmm.text.StemmedBitext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Training by threads on a corpus in memory. */
public final class InMemoryHmmTraining extends HmmTraining {
    private static final int ASSOCIATION_TASKS = 16;

    private final StemmedBitext bitext;
    private final int[] pairs;

    private InMemoryHmmTraining(
            HmmSettings settings, Job job, TrainingVocabularies vocabularies, Corpus corpus, int[] pairs) {
        super(settings, job, vocabularies);
        bitext = vocabularies.read(corpus);
        this.pairs = pairs;
    }

    public static InMemoryHmmTraining of(HmmSettings settings, Corpus corpus, Job job) {
        int[] pairs = WordStatistics.usablePairs(corpus, 0, corpus.size(), settings.maxLength());
        WordStatistics statistics = WordStatistics.of(corpus, pairs);
        statistics.report(corpus.size(), settings.maxLength(), job);
        TrainingVocabularies vocabularies = TrainingVocabularies.of(
                statistics,
                corpus.source().vocabulary(),
                corpus.target().vocabulary(),
                settings.stemLength(),
                job.threads());
        return new InMemoryHmmTraining(settings, job, vocabularies, corpus, pairs);
    }

    /** Trains from the links of another model. */
    public HmmParameters refine(AlignmentModel previous) {
        CorpusAlignment links = previous.over(bitext.corpus());
        HmmCounts counts = counts(new PairCountTable(0));
        sum(
                "Counting the links of the model before",
                counts,
                () -> (collector, pair) ->
                        collector.count(links.probabilities(pair), bitext.source(pair), bitext.target(pair)));
        return finish(estimate(counts));
    }

    @Override
    protected PairCountTable initialCounts() {
        StemCooccurrences cooccurrences =
                new StemCooccurrences(bitext, pairs, vocabularies.source().stemCount());
        List<PairCountList> parts = Parallel.map(
                ASSOCIATION_TASKS,
                job.threads(),
                task -> StemAssociation.count(vocabularies, task, ASSOCIATION_TASKS, cooccurrences::addTo));
        PairCountTable table =
                new PairCountTable(parts.stream().mapToInt(PairCountList::size).sum());
        parts.forEach(part -> part.drainTo(table));
        return table;
    }

    @Override
    protected double expect(String task, HmmStage stage, HmmParameters model, HmmCounts total) {
        EmissionTable emissionTable = new EmissionTable(model);
        return sum(task, total, () -> {
            HmmInference inference = new HmmInference(emissionTable, false);
            return (collector, pair) -> collector.count(inference, stage, bitext.source(pair), bitext.target(pair));
        });
    }

    /** Counts every pair, and returns the log likelihood. Counts are exact, so grains are added as they are done. */
    private double sum(String task, HmmCounts total, Supplier<ObjIntConsumer<HmmCountCollector>> counters) {
        double[] logLikelihoods = new double[(bitext.corpus().size() + GRAIN - 1) / GRAIN];
        Queue<Worker> idle = new ConcurrentLinkedQueue<>();
        try (Job.Progress progress = job.start(task, pairs.length)) {
            Parallel.forEach(logLikelihoods.length, job.threads(), grain -> {
                Worker worker = Objects.requireNonNullElseGet(
                        idle.poll(),
                        () -> new Worker(
                                new HmmCountCollector(vocabularies.source(), vocabularies.target(), settings.agree()),
                                counters.get()));
                int[] usable = WordStatistics.usablePairs(
                        bitext.corpus(), grain * GRAIN, (grain + 1) * GRAIN, settings.maxLength());
                for (int pair : usable) {
                    worker.counter.accept(worker.collector, pair);
                }
                synchronized (idle) {
                    logLikelihoods[grain] = worker.collector.drainTo(total);
                }
                idle.add(worker);
                progress.advance(usable.length);
            });
        }
        return Arrays.stream(logLikelihoods).sum();
    }

    /** The buffers that one thread counts with. */
    private record Worker(HmmCountCollector collector, ObjIntConsumer<HmmCountCollector> counter) {}
}
