package bravo.mt.cluster.corpus;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.config.step.CachedAlignmentModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Blocks of ids, as plugins' tasks see them.
 *
 * @param vocabularies the file of the {@link Vocabularies}
 * @param aligner null for the plugins that are trained before it
 */
record CorpusShards(
        Blocks blocks, Path vocabularies, @Nullable StoredAligner aligner) implements Shards<CorpusShard> {
    @Override
    public int count() {
        return blocks.count();
    }

    @Override
    public Blocks shuffle(Task<CorpusShard> task, int count) throws IOException {
        return blocks.shuffle(new Decoding(task, vocabularies, aligner), count);
    }

    @Override
    public void collect(Task<CorpusShard> task, Receiver receiver) throws IOException {
        blocks.collect(new Decoding(task, vocabularies, aligner), receiver);
    }

    private record Decoding(
            Task<CorpusShard> task,
            Path vocabularies,
            @Nullable StoredAligner aligner) implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() throws IOException {
            Vocabularies words = Vocabularies.load(vocabularies);
            Supplier<AlignmentModel> model = new Once<>(this::load);
            Worker<CorpusShard> worker = task.open();
            return (shard, blocks, out) -> {
                PairCollector ids = new PairCollector(words);
                blocks.forEachRemaining(block -> ids.add(new BlockMessage(block)));
                Corpus pairs = ids.pairs();
                // The cache rounds link probabilities. A local run uses it too, so both get the same values.
                Supplier<AlignmentModel> alignment = new Once<>(() -> new CachedAlignmentModel(model.get(), pairs));
                worker.run(shard, new CorpusShard(ids.first(), pairs, alignment), out);
            };
        }

        private AlignmentModel load() {
            if (aligner == null) {
                throw new IllegalStateException("an aligner or a language model is trained without an alignment");
            }
            try {
                return aligner.plugin().load(aligner.folder());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static final class Once<T> implements Supplier<T> {
        private final Supplier<T> maker;
        private @Nullable T value;

        Once(Supplier<T> maker) {
            this.maker = maker;
        }

        @Override
        public synchronized T get() {
            if (value == null) {
                value = maker.get();
            }
            return value;
        }
    }
}
