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
 * counts that it needs ({@link CountTask}, {@link SumTask}), and counts its own phrase pairs ({@link ExtractTask}).
 * These are merged by their first source word into finished blocks ({@link MergeTask}).
 */
public final class ShardedTraining {
    /** About how many words of the corpus one shard of sums, or of source phrases, stands for. */
    private static final int WORDS_TO_SHARD = 1 << 19;

    private ShardedTraining() {}

    /** Stores a {@link PhraseTable} and its {@link CountEstimator} in a folder. */
    public static void train(ShardedCorpus corpus, Extraction settings, Path folder, Job job) throws IOException {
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
        Totals totals = new Totals();
        PhraseTable.stream(folder, corpus.source().vocabulary(), corpus.target().vocabulary(), blocks.count(), sink -> {
            if (blocks.count() > 0) {
                ExtractTask extract = new ExtractTask(settings, blocks, firstBlocks);
                try (Blocks pairs = pairs(corpus, extract, (int) (1 + words / share), job);
                        Job.Progress progress = job.start("phrase table", blocks.count())) {
                    pairs.collect(new MergeTask(settings, blocks, firstBlocks), block -> {
                        BlockReader in = new BlockReader(block);
                        totals.add(Totals.read(in.bytes()));
                        sink.add(in.bytes());
                        progress.advance(1);
                    });
                }
            }
        });
        CountEstimator.write(folder, totals, settings.links());
    }

    private static Blocks pairs(ShardedCorpus corpus, ExtractTask extract, int summers, Job job) throws IOException {
        int shards = corpus.shards().count();
        try (Job.Progress progress = job.start("phrase pairs", 3);
                Blocks aligned = corpus.shards().shuffle(new AlignTask(extract.settings()), shards)) {
            progress.advance(1);
            try (Blocks sums = sums(aligned, new CountTask(extract.settings(), summers))) {
                progress.advance(1);
                Blocks pairs = aligned.and(sums).shuffle(extract, extract.firstBlocks().length - 1);
                progress.advance(1);
                return pairs;
            }
        }
    }

    private static Blocks sums(Blocks aligned, CountTask count) throws IOException {
        try (Blocks counts = aligned.shuffle(count, count.summers())) {
            return counts.shuffle(new SumTask(), aligned.count());
        }
    }

    /** Each shard keeps its pairs with their links, as one block. */
    record AlignTask(Extraction settings) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> out.send(
                    shard,
                    AlignedCorpus.of(content.pairs(), content.alignment().get(), settings, Job.silent(1))
                            .toArray());
        }
    }
}
