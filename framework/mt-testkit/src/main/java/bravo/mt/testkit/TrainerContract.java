package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.api.Job;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What holds for every plugin that stores a model in a folder and opens it again.
 *
 * @param <P> the kind of plugin
 * @param <M> the model
 */
abstract class TrainerContract<P, M> extends PluginContract<P> {

    TrainerContract(Class<P> kind) {
        super(kind);
    }

    abstract void train(Corpus corpus, Path folder, Job job) throws IOException;

    abstract M load(Path folder) throws IOException;

    /** Asks a model about seen, unseen and empty input. */
    abstract RecordedAnswers ask(M model) throws IOException;

    @Test
    void anyNumberOfThreadsStoresTheSameBytes() throws IOException {
        Corpus corpus = ToyGrammar.corpus(ToyGrammar.MANY_PAIRS);
        Path alone = stored(corpus, 1);
        Path shared = stored(corpus, 3);
        String remedy =
                "with 1 thread and with 3; seed what is random, sum in a fixed order, and store no time or path";
        List<Path> files = filesIn(alone);
        require(files.equals(filesIn(shared)), "training stores other files %s", remedy);
        for (Path file : files) {
            require(Files.mismatch(alone.resolve(file), shared.resolve(file)) < 0, "%s differs %s", file, remedy);
        }
    }

    @Test
    void aStoredFolderCanBeMoved() throws IOException {
        RecordedAnswers inPlace = ask(trained());
        Path moved = Files.move(stored(Samples.corpus(), 1), newFolder().resolve("moved é"));
        inPlace.requireSame(
                Checks.surviving("a folder that was moved", () -> ask(load(moved))),
                0,
                "a model answers otherwise once its folder is moved; store all that it needs there, by relative names");
    }

    @Test
    void aModelIsSafeForManyThreads() throws Exception {
        Path folder = stored(Samples.corpus(), 1);
        M shared = load(folder);
        RecordedAnswers.requireSameFromManyThreads(() -> ask(load(folder)), () -> ask(shared));
    }

    @Test
    void trainingTakesEmptySentencesAndTheUnknownWord() {
        Checks.surviving(
                "a corpus with empty sentences and with the id Vocabulary.UNKNOWN",
                () -> ask(load(stored(ToyGrammar.corpusWithHoles(), 1))));
    }

    @Test
    void trainingOnShardsGivesWhatTrainingInMemoryGives() throws IOException {
        assumeTrue(plugin() instanceof ShardTrainer trainer && trainer.spreads(), "it does not train on shards");
        Corpus corpus = ToyGrammar.corpus(ToyGrammar.MANY_PAIRS);
        Path folder = newFolder();
        ShardedCorpus sharded = ShardedCorpus.of(corpus, ToyGrammar.heldOut(corpus.target()), Samples::alignment, 2);
        ((ShardTrainer) plugin()).train(TransferCheckingShards.of(sharded), folder, Job.silent(2));
        ask(load(stored(corpus, 1)))
                .requireSame(
                        ask(load(folder)),
                        RecordedAnswers.ROUNDING,
                        "training in memory and on shards give other models; count every shard, and each once");
    }

    /** A model of the sample corpus. */
    final M trained() throws IOException {
        return load(stored(Samples.corpus(), 1));
    }

    final Path stored(Corpus corpus, int threads) throws IOException {
        Path folder = newFolder();
        train(corpus, folder, Job.silent(threads));
        return folder;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }
}
