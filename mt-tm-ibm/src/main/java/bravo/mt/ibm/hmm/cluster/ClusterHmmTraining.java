package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.hmm.infer.HmmStage;
import bravo.mt.ibm.hmm.table.HmmCounts;
import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.table.PairCountTable;
import bravo.mt.ibm.hmm.train.HmmSettings;
import bravo.mt.ibm.hmm.train.HmmTraining;
import bravo.mt.ibm.hmm.train.TrainingVocabularies;
import bravo.mt.ibm.hmm.train.WordStatistics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;

/** Training by tasks on shards. This process sends out the model, and takes back counts that are summed and pruned. */
public final class ClusterHmmTraining extends HmmTraining {
    private final ShardedCorpus corpus;
    private final Path folder;
    private final Path vocabulariesFile;
    private int modelsSent;

    private ClusterHmmTraining(
            HmmSettings settings, Job job, TrainingVocabularies vocabularies, ShardedCorpus corpus, Path folder) {
        super(settings, job, vocabularies);
        this.corpus = corpus;
        this.folder = folder;
        vocabulariesFile = folder.resolve("languages.bin");
    }

    /** Trains, while a folder holds the files that are sent with the tasks. */
    public static HmmParameters train(HmmSettings settings, ShardedCorpus corpus, Path folder, Job job)
            throws IOException {
        Shards<CorpusShard> shards = corpus.shards();
        Vocabulary source = corpus.source().vocabulary();
        Vocabulary target = corpus.target().vocabulary();
        FixedPointCounts fixedPoint = new FixedPointCounts();
        gather(
                shards,
                new WordStatisticsTask(settings.maxLength(), shards.count()),
                new WordStatisticsTask.Sum(),
                fixedPoint);
        WordStatistics statistics = WordStatisticsTask.read(fixedPoint, source.size(), target.size());
        statistics.report(corpus.size(), settings.maxLength(), job);
        TrainingVocabularies vocabularies =
                TrainingVocabularies.of(statistics, source, target, settings.stemLength(), job.threads());
        ClusterHmmTraining training = new ClusterHmmTraining(settings, job, vocabularies, corpus, folder);
        try {
            vocabularies.save(training.vocabulariesFile);
            return training.train();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            Files.deleteIfExists(training.vocabulariesFile);
        }
    }

    @Override
    protected PairCountTable initialCounts() {
        int parts = corpus.shards().count();
        FixedPointCounts fixedPoint = new FixedPointCounts();
        try {
            gather(
                    corpus.shards(),
                    new StemCooccurrenceTask(vocabulariesFile, settings.maxLength(), parts),
                    new StemCooccurrenceTask.Sum(vocabulariesFile, parts),
                    fixedPoint);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return fixedPoint.stems();
    }

    @Override
    protected double expect(String task, HmmStage stage, HmmParameters model, HmmCounts total) {
        Path file = folder.resolve("round-" + ++modelsSent + ".bin");
        HmmExpectationTask round = new HmmExpectationTask(
                vocabulariesFile,
                file,
                stage,
                settings.agree(),
                settings.maxLength(),
                corpus.shards().count());
        FixedPointCounts fixedPoint = new FixedPointCounts(total);
        try (Job.Progress progress = job.start(task, corpus.size())) {
            try {
                HmmExpectationTask.MODEL.write(file, model::write);
                gather(corpus.shards(), round, new HmmExpectationTask.Sum(vocabulariesFile), fixedPoint);
            } finally {
                Files.deleteIfExists(file);
            }
            progress.advance(corpus.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HmmExpectationTask.read(fixedPoint, total);
    }

    private static void gather(
            Shards<CorpusShard> shards, Task<CorpusShard> count, Task<Iterator<byte[]>> sum, FixedPointCounts total)
            throws IOException {
        try (Blocks counts = shards.shuffle(count, shards.count())) {
            counts.collect(sum, total::add);
        }
    }
}
