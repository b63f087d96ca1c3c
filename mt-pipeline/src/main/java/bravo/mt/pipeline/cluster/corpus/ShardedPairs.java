package bravo.mt.pipeline.cluster.corpus;

import bravo.mt.api.Job;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Text;
import bravo.mt.pipeline.cluster.Block;
import bravo.mt.pipeline.cluster.Folders;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.pipeline.step.Trainee;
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
public record ShardedPairs(
        Workplace workplace, Blocks blocks, Counts counts, Vocabularies words, Path file, Text heldOut) {
    /** Trains a plugin in shards if it can be, and else whole in one executor. */
    public void train(Trainee trainee, @Nullable StoredAligner aligner, Path folder, Job job) throws IOException {
        Text held = heldOut.in(words.target());
        if (trainee.plugin() instanceof ShardTrainer trainer && trainer.spreads()) {
            ShardedCorpus corpus = new ShardedCorpus(
                    new CorpusShards(blocks, file, aligner),
                    counts.pairs(),
                    new ShardedCorpus.Side(words.source(), counts.source()),
                    new ShardedCorpus.Side(words.target(), counts.target()),
                    held);
            trainer.train(corpus, folder, job);
        } else if (trainee.learns()) {
            noteGathering(trainee.name(), job);
            List<int[]> sentences =
                    IntStream.range(0, held.size()).mapToObj(held::sentence).toList();
            try (Blocks all = Forward.gather(blocks, Block.Content.IDS)) {
                new CorpusShards(all, file, aligner)
                        .collect(
                                new Whole(
                                        trainee, sentences, workplace.cluster().cores()),
                                Folders.into(folder, job));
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
        noteGathering(Trainee.name(MemoryStore.class, settings.memory()), job);
        MemoryCreation creation = new MemoryCreation(
                settings,
                file,
                tokenizers == null ? null : ShardedWords.tokenizers(workplace, tokenizers),
                workplace.cluster().cores());
        try (Blocks text = Forward.gather(written, Block.Content.WRITTEN);
                Blocks ids = Forward.gather(blocks, Block.Content.IDS)) {
            (tokenizers == null ? text.and(ids) : text).collect(creation, Folders.into(folder, job));
        }
    }

    /** Trains a plugin on these pairs and then some more, whose vocabularies start with these. */
    public void trainWith(Numbered more, Vocabularies grown, Trainee trainee, Path folder, Job job) throws IOException {
        Path stored = grown.save(workplace.connection().scratch("vocabularies"));
        try (Blocks later = more.cut(counts.pairs());
                Blocks earlier = blocks.shuffle(Forward.of(Block.Content.IDS), later.count())) {
            new ShardedPairs(workplace, earlier.and(later), counts.plus(more.counts()), grown, stored, heldOut)
                    .train(trainee, null, folder, job);
        }
    }

    private void noteGathering(String name, Job job) {
        job.note(String.format(
                Locale.ROOT,
                "%s does not train in shards, so one executor gathers all %,d pairs",
                name,
                counts.pairs()));
    }

    private record Whole(Trainee trainee, List<int[]> heldOut, int threads) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (number, shard, out) -> {
                Text.Builder held = new Text.Builder(shard.pairs().target().vocabulary());
                heldOut.forEach(held::add);
                Trainee.Material material = new Trainee.Material(shard.pairs(), held.build(), shard.alignment());
                Folders.make(threads, out, (folder, job) -> trainee.train(material, folder, job));
            };
        }
    }
}
