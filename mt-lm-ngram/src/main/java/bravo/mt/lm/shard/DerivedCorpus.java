package bravo.mt.lm.shard;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A corpus for a language model, whose target side each task makes from other shards as it runs. The new vocabulary
 * reaches the tasks in a file, which closing removes.
 */
public final class DerivedCorpus implements Closeable {
    private static final StoredFormat FORMAT = new StoredFormat("derived-words", 1);

    private final ShardedCorpus corpus;
    private final @Nullable Path file;

    private DerivedCorpus(ShardedCorpus corpus, @Nullable Path file) {
        this.corpus = corpus;
        this.file = file;
    }

    /** A corpus with the derived text on both sides. */
    public static <T> DerivedCorpus of(
            Shards<T> shards, ShardMapper<T> derivation, long size, ShardedCorpus.Side side, Text heldOut, Path folder)
            throws IOException {
        Path file = Files.createTempFile(Files.createDirectories(folder), "words-", ".bin");
        FORMAT.write(file, out -> out.writeVocabulary(side.vocabulary()));
        return new DerivedCorpus(
                new ShardedCorpus(new MappedShards<>(shards, derivation, file), size, side, side, heldOut), file);
    }

    /** The target side in another vocabulary, where the words that it lacks are unknown. */
    public static DerivedCorpus in(Vocabulary known, ShardedCorpus corpus, Path folder) throws IOException {
        Vocabulary all = corpus.target().vocabulary();
        if (known.equals(all)) {
            return new DerivedCorpus(corpus, null);
        }
        int[] ids = new int[all.size()];
        Arrays.setAll(ids, id -> id == Vocabulary.UNKNOWN ? id : known.id(all.word(id)));
        return renamed(corpus, ids, known, folder);
    }

    /** The target side with each word replaced by {@code ids[word]}, an id of {@code names}. */
    public static DerivedCorpus renamed(ShardedCorpus corpus, int[] ids, Vocabulary names, Path folder)
            throws IOException {
        long[] frequencies = new long[names.size()];
        for (int word = 0; word < ids.length; word++) {
            frequencies[ids[word]] += corpus.target().frequencies()[word];
        }
        WordIdMapping renaming = new WordIdMapping(ids);
        ShardedCorpus.Side side = new ShardedCorpus.Side(names, frequencies);
        return of(corpus.shards(), renaming, corpus.size(), side, renaming.apply(corpus.heldOut(), names), folder);
    }

    /** A shard with one text on both sides, and no alignment. */
    public static CorpusShard shard(long first, Text text) {
        return new CorpusShard(first, new Corpus(text, text), () -> {
            throw new IllegalStateException("the text of a language model has no alignment");
        });
    }

    public ShardedCorpus corpus() {
        return corpus;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            Files.deleteIfExists(file);
        }
    }

    private record MappedShards<T>(Shards<T> shards, ShardMapper<T> derivation, Path words)
            implements Shards<CorpusShard> {
        @Override
        public int count() {
            return shards.count();
        }

        @Override
        public Blocks shuffle(Task<CorpusShard> task, int count) throws IOException {
            return shards.shuffle(new MappedTask<>(derivation, words, task), count);
        }

        @Override
        public void collect(Task<CorpusShard> task, Receiver receiver) throws IOException {
            shards.collect(new MappedTask<>(derivation, words, task), receiver);
        }
    }

    record MappedTask<T>(ShardMapper<T> derivation, Path words, Task<CorpusShard> task) implements Task<T> {
        @Override
        public Worker<T> open() throws IOException {
            Vocabulary vocabulary = FORMAT.read(words, in -> in.readVocabulary());
            Worker<CorpusShard> worker = task.open();
            return (shard, content, out) -> worker.run(shard, derivation.derive(shard, content, vocabulary), out);
        }
    }
}
