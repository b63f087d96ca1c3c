package bravo.mt.ibm.em;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Pairs in shards. This process sends out each step's model, and takes back the sum of the counts. */
final class ShardedTrainingPairs extends EmTrainingPairs {
    private final ShardedCorpus corpus;
    private final Path folder;
    private final PairLimits limits;
    private final PairLimits.SkipCounts skipCounts;

    ShardedTrainingPairs(ShardedCorpus corpus, Path folder) {
        this(corpus, folder, PairLimits.NONE, new PairLimits.SkipCounts(corpus.size(), 0, 0, 0));
    }

    private ShardedTrainingPairs(
            ShardedCorpus corpus, Path folder, PairLimits limits, PairLimits.SkipCounts skipCounts) {
        this.corpus = corpus;
        this.folder = folder;
        this.limits = limits;
        this.skipCounts = skipCounts;
    }

    @Override
    public Corpus localCorpus() {
        return new Corpus(
                new Text.Builder(corpus.source().vocabulary()).build(),
                new Text.Builder(corpus.target().vocabulary()).build());
    }

    @Override
    EmTrainingPairs keep(PairLimits more, String settings, Job job) {
        PairLimits both = limits.and(more);
        if (both.equals(limits)) {
            return this;
        }
        List<PairLimits.SkipCounts> parts = new ArrayList<>();
        try {
            corpus.shards().collect(new SkipCountTask(both), block -> parts.add(SkipCountTask.read(block)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PairLimits.SkipCounts all =
                parts.stream().reduce(new PairLimits.SkipCounts(0, 0, 0, 0), PairLimits.SkipCounts::plus);
        // What earlier limits skip has been reported.
        long before = skipCounts.skipped();
        new PairLimits.SkipCounts(all.pairs() - before, all.skipped() - before, all.empty() - skipCounts.empty(), 0)
                .report(settings, job);
        return new ShardedTrainingPairs(corpus, folder, both, all);
    }

    @Override
    long sourceTokens() {
        return skipCounts.sourceTokens();
    }

    @Override
    List<int[]> cooccurrences(int threads) {
        int[][] rows = new int[corpus.target().vocabulary().size() + 1][0];
        try {
            gather(
                    new CooccurrenceTask(limits, corpus.shards().count()),
                    new CooccurrenceTask.Union(),
                    block -> CooccurrenceTask.read(block, (row, target) -> rows[target] = row));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.of(rows);
    }

    @Override
    ExpectedCounts count(String task, EmStep<?> step, Job job) {
        ExpectedCounts total = new ExpectedCounts(step.cells());
        try (Job.Progress progress = job.start(task, corpus.size())) {
            Path sent = Files.createTempDirectory(folder, "step");
            try {
                ExpectationTask counting = new ExpectationTask(
                        step.pack(sent), limits, corpus.shards().count());
                gather(counting, new ExpectationTask.Sum(), block -> ExpectationTask.add(block, total));
            } finally {
                AtomicFiles.delete(sent);
            }
            progress.advance(corpus.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return total;
    }

    private void gather(Task<CorpusShard> count, Task<Iterator<byte[]>> sum, Shards.Receiver receiver)
            throws IOException {
        try (Blocks blocks = corpus.shards().shuffle(count, corpus.shards().count())) {
            blocks.collect(sum, receiver);
        }
    }

    /** Sends a shard's counts of skipped pairs. */
    record SkipCountTask(PairLimits limits) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> {
                PairLimits.SkipCounts found = limits.countSkipped(content.pairs());
                ByteBuffer block = ByteBuffer.allocate(4 * Long.BYTES);
                block.putLong(found.pairs()).putLong(found.skipped()).putLong(found.empty());
                out.send(0, block.putLong(found.sourceTokens()).array());
            };
        }

        static PairLimits.SkipCounts read(byte[] block) {
            ByteBuffer in = ByteBuffer.wrap(block);
            return new PairLimits.SkipCounts(in.getLong(), in.getLong(), in.getLong(), in.getLong());
        }
    }
}
