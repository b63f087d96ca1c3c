package bravo.mt.phrase.extract;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Task;
import bravo.mt.phrase.table.PhraseTable;
import bravo.mt.support.codec.BlockReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Builds on a cluster the very bytes that {@link TableTraining} does. Each shard is aligned, learns the corpus-wide
 * counts that it needs ({@link ShardCountsTask}, {@link SumCountsTask}), and counts its own phrase pairs
 * ({@link ExtractPairsTask}). These are merged by their first source word into finished blocks
 * ({@link MergePairsTask}).
 */
public final class ShardedTableTraining {
    /** About how many words of the corpus one shard of sums, or of source phrases, stands for. */
    private static final int WORDS_TO_SHARD = 1 << 19;

    private ShardedTableTraining() {}

    /** Stores a {@link PhraseTable} and its {@link CountFeatures} in a folder. */
    public static void train(ShardedCorpus corpus, ExtractionSettings settings, Path folder, Job job)
            throws IOException {
        long[] frequencies = corpus.source().frequencies();
        long words = Arrays.stream(frequencies).sum();
        int shards = Math.max(1, corpus.shards().count());
        long share = Math.min(WORDS_TO_SHARD, 1 + words / shards);
        WordBlocks blocks = WordBlocks.of(frequencies);
        int[] firstBlocks = WordBlocks.runs(
                blocks.count(),
                block -> Arrays.stream(blocks.words(block))
                        .mapToLong(word -> frequencies[word])
                        .sum(),
                share);
        SmoothingTotals totals = new SmoothingTotals();
        PhraseTable.stream(folder, corpus.source().vocabulary(), corpus.target().vocabulary(), blocks.count(), sink -> {
            if (blocks.count() > 0) {
                ExtractPairsTask extract = new ExtractPairsTask(settings, blocks, firstBlocks);
                try (Blocks pairs = pairs(corpus, extract, (int) (1 + words / share), job);
                        Job.Progress progress = job.start("phrase table", blocks.count())) {
                    pairs.collect(new MergePairsTask(settings, blocks, firstBlocks), block -> {
                        BlockReader in = new BlockReader(block);
                        totals.add(SmoothingTotals.read(in.readBytes()));
                        sink.add(in.readBytes());
                        progress.advance(1);
                    });
                }
            }
        });
        CountFeatures.write(folder, totals, settings.links());
    }

    private static Blocks pairs(ShardedCorpus corpus, ExtractPairsTask extract, int reducers, Job job)
            throws IOException {
        int shards = corpus.shards().count();
        try (Job.Progress progress = job.start("phrase pairs", 3);
                Blocks aligned = corpus.shards().shuffle(new AlignTask(extract.settings()), shards)) {
            progress.advance(1);
            try (Blocks sums = sums(aligned, new ShardCountsTask(extract.settings(), reducers))) {
                progress.advance(1);
                Blocks pairs = aligned.and(sums).shuffle(extract, extract.firstBlocks().length - 1);
                progress.advance(1);
                return pairs;
            }
        }
    }

    private static Blocks sums(Blocks aligned, ShardCountsTask count) throws IOException {
        try (Blocks counts = aligned.shuffle(count, count.reducers())) {
            return counts.shuffle(new SumCountsTask(), aligned.count());
        }
    }

    /** Each shard keeps its pairs with their links, as one block. */
    record AlignTask(ExtractionSettings settings) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> out.send(
                    shard,
                    WordAlignedCorpus.of(content.pairs(), content.alignment().get(), settings, Job.silent(1))
                            .toArray());
        }
    }
}
