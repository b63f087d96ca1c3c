package bravo.mt.ibm.hmm;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;

/** Training by tasks on shards. This process sends out the model, and takes back counts that are summed and pruned. */
final class ClusterTraining extends Training {
    private final ShardedCorpus corpus;
    private final Path folder;
    private final Path languagesFile;
    private int modelsSent;

    private ClusterTraining(Recipe recipe, Job job, Languages languages, ShardedCorpus corpus, Path folder) {
        super(recipe, job, languages);
        this.corpus = corpus;
        this.folder = folder;
        languagesFile = folder.resolve("languages.bin");
    }

    /** Stores the model in a folder, which meanwhile holds the files that travel with the tasks. */
    static void train(Recipe recipe, ShardedCorpus corpus, Path folder, Job job) throws IOException {
        Shards<CorpusShard> shards = corpus.shards();
        Vocabulary source = corpus.source().vocabulary();
        Vocabulary target = corpus.target().vocabulary();
        Tally tally = new Tally();
        gather(shards, new CensusTask(recipe.maxLength(), shards.count()), new CensusTask.Sum(), tally);
        Census census = CensusTask.read(tally, source.size(), target.size());
        census.report(corpus.size(), recipe.maxLength(), job);
        Languages languages = Languages.of(census, source, target, recipe.stemLength(), job.threads());
        ClusterTraining training = new ClusterTraining(recipe, job, languages, corpus, folder);
        try {
            languages.save(training.languagesFile);
            training.train().save(folder);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            Files.deleteIfExists(training.languagesFile);
        }
    }

    @Override
    PairTable associate() {
        int parts = corpus.shards().count();
        Tally tally = new Tally();
        try {
            gather(
                    corpus.shards(),
                    new MeetingsTask(languagesFile, recipe.maxLength(), parts),
                    new MeetingsTask.Sum(languagesFile, parts),
                    tally);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tally.stems();
    }

    @Override
    double expect(String task, Stage stage, Parameters model, Counts total) {
        Path file = folder.resolve("round-" + ++modelsSent + ".bin");
        RoundTask round = new RoundTask(
                languagesFile,
                file,
                stage,
                recipe.agree(),
                recipe.maxLength(),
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
