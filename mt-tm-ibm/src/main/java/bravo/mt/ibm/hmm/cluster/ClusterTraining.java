package bravo.mt.ibm.hmm.cluster;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.hmm.infer.Stage;
import bravo.mt.ibm.hmm.table.Counts;
import bravo.mt.ibm.hmm.table.PairTable;
import bravo.mt.ibm.hmm.table.Parameters;
import bravo.mt.ibm.hmm.train.Census;
import bravo.mt.ibm.hmm.train.Course;
import bravo.mt.ibm.hmm.train.Languages;
import bravo.mt.ibm.hmm.train.Training;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;

/** Training by tasks on shards. This process sends out the model, and takes back counts that are summed and pruned. */
public final class ClusterTraining extends Training {
    private final ShardedCorpus corpus;
    private final Path folder;
    private final Path languagesFile;
    private int modelsSent;

    private ClusterTraining(Course course, Job job, Languages languages, ShardedCorpus corpus, Path folder) {
        super(course, job, languages);
        this.corpus = corpus;
        this.folder = folder;
        languagesFile = folder.resolve("languages.bin");
    }

    /** Trains, while a folder holds the files that travel with the tasks. */
    public static Parameters train(Course course, ShardedCorpus corpus, Path folder, Job job) throws IOException {
        Shards<CorpusShard> shards = corpus.shards();
        Vocabulary source = corpus.source().vocabulary();
        Vocabulary target = corpus.target().vocabulary();
        Tally tally = new Tally();
        gather(shards, new CensusTask(course.maxLength(), shards.count()), new CensusTask.Sum(), tally);
        Census census = CensusTask.read(tally, source.size(), target.size());
        census.report(corpus.size(), course.maxLength(), job);
        Languages languages = Languages.of(census, source, target, course.stemLength(), job.threads());
        ClusterTraining training = new ClusterTraining(course, job, languages, corpus, folder);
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
    protected PairTable associate() {
        int parts = corpus.shards().count();
        Tally tally = new Tally();
        try {
            gather(
                    corpus.shards(),
                    new MeetingsTask(languagesFile, course.maxLength(), parts),
                    new MeetingsTask.Sum(languagesFile, parts),
                    tally);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tally.stems();
    }

    @Override
    protected double expect(String task, Stage stage, Parameters model, Counts total) {
        Path file = folder.resolve("round-" + ++modelsSent + ".bin");
        RoundTask round = new RoundTask(
                languagesFile,
                file,
                stage,
                course.agree(),
                course.maxLength(),
                corpus.shards().count());
        Tally tally = new Tally(total);
        try (Job.Progress progress = job.start(task, corpus.size())) {
            try {
                RoundTask.MODEL.write(file, model::write);
                gather(corpus.shards(), round, new RoundTask.Sum(languagesFile), tally);
            } finally {
                Files.deleteIfExists(file);
            }
            progress.advance(corpus.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return RoundTask.read(tally, total);
    }

    private static void gather(
            Shards<CorpusShard> shards, Task<CorpusShard> count, Task<Iterator<byte[]>> sum, Tally total)
            throws IOException {
        try (Blocks counts = shards.shuffle(count, shards.count())) {
            counts.collect(sum, total::add);
        }
    }
}
