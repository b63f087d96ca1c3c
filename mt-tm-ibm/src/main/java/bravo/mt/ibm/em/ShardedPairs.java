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
final class ShardedPairs extends Pairs {
    private final ShardedCorpus corpus;
    private final Path folder;
    private final Limits limits;
    private final Limits.Census census;

    ShardedPairs(ShardedCorpus corpus, Path folder) {
        this(corpus, folder, Limits.NONE, new Limits.Census(corpus.size(), 0, 0, 0));
    }

    private ShardedPairs(ShardedCorpus corpus, Path folder, Limits limits, Limits.Census census) {
        this.corpus = corpus;
        this.folder = folder;
        this.limits = limits;
        this.census = census;
    }

    @Override
    public Corpus atHand() {
        return new Corpus(
                new Text.Builder(corpus.source().vocabulary()).build(),
                new Text.Builder(corpus.target().vocabulary()).build());
    }

    @Override
    Pairs keep(Limits more, String settings, Job job) {
        Limits both = limits.and(more);
        if (both.equals(limits)) {
            return this;
        }
        List<Limits.Census> parts = new ArrayList<>();
        try {
            corpus.shards().collect(new CensusTask(both), block -> parts.add(CensusTask.read(block)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Limits.Census all = parts.stream().reduce(new Limits.Census(0, 0, 0, 0), Limits.Census::plus);
        // What earlier limits skip has been reported.
        long before = census.skipped();
        new Limits.Census(all.pairs() - before, all.skipped() - before, all.empty() - census.empty(), 0)
                .report(settings, job);
        return new ShardedPairs(corpus, folder, both, all);
    }

    @Override
    long sourceTokens() {
        return census.sourceTokens();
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
    Counts count(String task, Step<?> step, Job job) {
        Counts total = new Counts(step.cells());
        try (Job.Progress progress = job.start(task, corpus.size())) {
            Path sent = Files.createTempDirectory(folder, "step");
            try {
                StepTask counting =
                        new StepTask(step.pack(sent), limits, corpus.shards().count());
                gather(counting, new StepTask.Sum(), block -> StepTask.add(block, total));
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

    /** Sends a shard's census. */
    record CensusTask(Limits limits) implements Task<CorpusShard> {
        @Override
        public Worker<CorpusShard> open() {
            return (shard, content, out) -> {
                Limits.Census found = limits.census(content.pairs());
                ByteBuffer block = ByteBuffer.allocate(4 * Long.BYTES);
                block.putLong(found.pairs()).putLong(found.skipped()).putLong(found.empty());
                out.send(0, block.putLong(found.sourceTokens()).array());
            };
        }

        static Limits.Census read(byte[] block) {
            ByteBuffer in = ByteBuffer.wrap(block);
            return new Limits.Census(in.getLong(), in.getLong(), in.getLong(), in.getLong());
        }
    }
}
