package bravo.mt.cluster.corpus;

import bravo.mt.api.Job;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Text;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.FolderTransfer;
import bravo.mt.config.step.TrainablePlugin;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A corpus on a cluster, which plugins are trained on.
 *
 * @param blocks of ids, in even shards
 * @param file where the vocabularies are stored
 * @param heldOut target text for estimating weights, in any vocabulary
 */
public record ClusterCorpus(
        ClusterContext context, Blocks blocks, WordCounts counts, Vocabularies words, Path file, Text heldOut) {
    /** Trains a plugin in shards if it can be, and else whole in one executor. */
    public void train(TrainablePlugin trainable, @Nullable StoredAligner aligner, Path folder, Job job)
            throws IOException {
        Text held = heldOut.in(words.target());
        if (trainable.plugin() instanceof ShardTrainer trainer && trainer.spreads()) {
            ShardedCorpus corpus = new ShardedCorpus(
                    new CorpusShards(blocks, file, aligner),
                    counts.pairs(),
                    new ShardedCorpus.Side(words.source(), counts.source()),
                    new ShardedCorpus.Side(words.target(), counts.target()),
                    held);
            trainer.train(corpus, folder, job);
        } else if (trainable.learns()) {
            noteGathering(trainable.name(), job);
            List<int[]> sentences =
                    IntStream.range(0, held.size()).mapToObj(held::sentence).toList();
            try (Blocks all = ForwardBlocksTask.gather(blocks, BlockMessage.Content.IDS)) {
                new CorpusShards(all, file, aligner)
                        .collect(
                                new Whole(
                                        trainable, sentences, context.cluster().cores()),
                                FolderTransfer.into(folder, job));
            }
        }
    }

    /**
     * Makes a memory in one executor.
     *
     * @param tokenizers the folder that they are under, if the memory must find its own words since these are limited
     */
    public void createMemory(ModelSettings settings, Blocks written, @Nullable Path tokenizers, Path folder, Job job)
            throws IOException {
        noteGathering(TrainablePlugin.name(MemoryStore.class, settings.memory()), job);
        CreateMemoryTask creation = new CreateMemoryTask(
                settings,
                file,
                tokenizers == null ? null : TokenizedShards.tokenizers(context, tokenizers),
                context.cluster().cores());
        try (Blocks text = ForwardBlocksTask.gather(written, BlockMessage.Content.WRITTEN);
                Blocks ids = ForwardBlocksTask.gather(blocks, BlockMessage.Content.IDS)) {
            (tokenizers == null ? text.and(ids) : text).collect(creation, FolderTransfer.into(folder, job));
        }
    }

    /** Trains a plugin on these pairs and then some more, whose vocabularies start with these. */
    public void trainWith(WordIdShards more, Vocabularies grown, TrainablePlugin trainable, Path folder, Job job)
            throws IOException {
        Path stored = grown.save(context.connection().scratch("vocabularies"));
        try (Blocks later = more.cut(counts.pairs());
                Blocks earlier = blocks.shuffle(ForwardBlocksTask.of(BlockMessage.Content.IDS), later.count())) {
            new ClusterCorpus(context, earlier.and(later), counts.plus(more.counts()), grown, stored, heldOut)
                    .train(trainable, null, folder, job);
        }
    }

    private void noteGathering(String name, Job job) {
        job.note(String.format(
                Locale.ROOT,
                "%s does not train in shards, so one executor gathers all %,d pairs",
                name,
                counts.pairs()));
    }

    private record Whole(TrainablePlugin trainable, List<int[]> heldOut, int threads) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (number, shard, out) -> {
                Text.Builder held = new Text.Builder(shard.pairs().target().vocabulary());
                heldOut.forEach(held::add);
                TrainablePlugin.Material material =
                        new TrainablePlugin.Material(shard.pairs(), held.build(), shard.alignment());
                FolderTransfer.make(threads, out, (folder, job) -> trainable.train(material, folder, job));
            };
        }
    }
}
