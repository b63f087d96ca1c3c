package bravo.mt.api.shard;

import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shards in memory, worked on by threads. */
class LocalShards<T> implements Shards<T> {
    private static final int MOST_SHARDS = 16;

    private final int count;
    private final IntFunction<T> contents;
    private final int threads;

    private record Sent(int shard, byte[] block) {}

    private LocalShards(int count, IntFunction<T> contents, int threads) {
        this.count = count;
        this.contents = contents;
        this.threads = threads;
    }

    static Shards<CorpusShard> of(Corpus corpus, Supplier<AlignmentModel> alignment, int threads) {
        int size = ShardedCorpus.GRAIN * (1 + corpus.size() / (ShardedCorpus.GRAIN * MOST_SHARDS));
        IntFunction<CorpusShard> cut =
                shard -> new CorpusShard((long) shard * size, corpus.filter(pair -> pair / size == shard), alignment);
        return new LocalShards<>((corpus.size() + size - 1) / size, cut, threads);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public Blocks shuffle(Task<T> task, int newCount) throws IOException {
        List<List<byte[]>> blocks =
                Stream.<List<byte[]>>generate(ArrayList::new).limit(newCount).toList();
        run(task).forEach(sent -> blocks.get(sent.shard()).add(sent.block()));
        return new LocalBlocks(blocks, threads);
    }

    @Override
    public void collect(Task<T> task, Receiver receiver) throws IOException {
        for (Sent sent : run(task)) {
            receiver.accept(sent.block());
        }
    }

    private List<Sent> run(Task<T> task) throws IOException {
        Task.Worker<T> worker = task.open();
        try {
            return Parallel.map(count, threads, shard -> run(worker, shard)).stream()
                    .flatMap(List::stream)
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private List<Sent> run(Task.Worker<T> worker, int shard) {
        List<Sent> sent = new ArrayList<>();
        try {
            worker.run(shard, contents.apply(shard), (to, block) -> sent.add(new Sent(to, block)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sent;
    }

    private static final class LocalBlocks extends LocalShards<Iterator<byte[]>> implements Blocks {
        private final List<List<byte[]>> blocks;

        LocalBlocks(List<List<byte[]>> blocks, int threads) {
            super(blocks.size(), shard -> blocks.get(shard).iterator(), threads);
            this.blocks = blocks;
        }

        @Override
        public Blocks and(Blocks others) {
            List<List<byte[]>> both = IntStream.range(0, count())
                    .mapToObj(shard -> Stream.of(this, (LocalBlocks) others)
                            .flatMap(each -> each.blocks.get(shard).stream())
                            .collect(Collectors.<byte[]>toList()))
                    .toList();
            return new LocalBlocks(both, super.threads);
        }

        @Override
        public void close() {
            blocks.forEach(List::clear);
        }
    }
}
