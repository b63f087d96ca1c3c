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
    private final Path languagesFile;
    private int modelsSent;

    private ClusterHmmTraining(
            HmmSettings course, Job job, TrainingVocabularies languages, ShardedCorpus corpus, Path folder) {
        super(course, job, languages);
        this.corpus = corpus;
        this.folder = folder;
        languagesFile = folder.resolve("languages.bin");
    }

    /** Trains, while a folder holds the files that travel with the tasks. */
    public static HmmParameters train(HmmSettings course, ShardedCorpus corpus, Path folder, Job job)
            throws IOException {
        Shards<CorpusShard> shards = corpus.shards();
        Vocabulary source = corpus.source().vocabulary();
        Vocabulary target = corpus.target().vocabulary();
        FixedPointCounts tally = new FixedPointCounts();
        gather(shards, new WordStatisticsTask(course.maxLength(), shards.count()), new WordStatisticsTask.Sum(), tally);
        WordStatistics census = WordStatisticsTask.read(tally, source.size(), target.size());
        census.report(corpus.size(), course.maxLength(), job);
        TrainingVocabularies languages =
                TrainingVocabularies.of(census, source, target, course.stemLength(), job.threads());
        ClusterHmmTraining training = new ClusterHmmTraining(course, job, languages, corpus, folder);
        try {
            languages.save(training.languagesFile);
            return training.train();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            Files.deleteIfExists(training.languagesFile);
        }
    }

    @Override
    protected PairCountTable initialCounts() {
        int parts = corpus.shards().count();
        FixedPointCounts tally = new FixedPointCounts();
        try {
            gather(
                    corpus.shards(),
                    new StemCooccurrenceTask(languagesFile, course.maxLength(), parts),
                    new StemCooccurrenceTask.Sum(languagesFile, parts),
                    tally);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tally.stems();
    }

    @Override
    protected double expect(String task, HmmStage stage, HmmParameters model, HmmCounts total) {
        Path file = folder.resolve("round-" + ++modelsSent + ".bin");
        HmmExpectationTask round = new HmmExpectationTask(
                languagesFile,
                file,
                stage,
                course.agree(),
                course.maxLength(),
                corpus.shards().count());
        FixedPointCounts tally = new FixedPointCounts(total);
        try (Job.Progress progress = job.start(task, corpus.size())) {
            try {
                HmmExpectationTask.MODEL.write(file, model::write);
                gather(corpus.shards(), round, new HmmExpectationTask.Sum(languagesFile), tally);
            } finally {
                Files.deleteIfExists(file);
            }
            progress.advance(corpus.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HmmExpectationTask.read(tally, total);
    }

    private static void gather(
            Shards<CorpusShard> shards, Task<CorpusShard> count, Task<Iterator<byte[]>> sum, FixedPointCounts total)
            throws IOException {
        try (Blocks counts = shards.shuffle(count, shards.count())) {
            counts.collect(sum, total::add);
        }
    }
}
