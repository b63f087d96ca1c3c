package bravo.mt.cluster.corpus;

import bravo.mt.api.BadInputException;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.corpus.HeldOutSampler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/**
 * The kept pairs of a corpus in the order in which {@link Selection} would draw them. The driver sees only the hashes
 * of a window of that order at a time, and the first window is nearly always enough.
 */
final class HeldOutCandidates implements Iterator<HeldOutSampler.Candidate> {
    private static final int FIRST_WINDOW = 1 << 14;
    private static final int WIDEST_WINDOW = 1 << 20;

    private final Blocks corpus;
    private final ShardFilter sieve;
    private final SelectionCounts.Totals totals;
    private final int size;
    private final Shuffle order;
    private final Deque<HeldOutSampler.Candidate> ready = new ArrayDeque<>();
    private long given;
    private int from;

    /** The corpus has the marks of shared sentences. */
    HeldOutCandidates(Blocks corpus, ShardFilter sieve, long seed) throws IOException {
        this.corpus = corpus;
        this.sieve = sieve;
        totals = new SelectionCounts(sieve).of(corpus);
        if (totals.kept() > Integer.MAX_VALUE) {
            throw new BadInputException("dev and test are not held out of more than 2 billion pairs; name their files");
        }
        size = (int) totals.kept();
        order = new Shuffle(size, seed);
    }

    int size() {
        return size;
    }

    @Override
    public boolean hasNext() {
        return given < size;
    }

    @Override
    public HeldOutSampler.Candidate next() {
        if (given == totals.unshared) {
            from = 0;
        }
        try {
            while (ready.isEmpty()) {
                fetch(given >= totals.unshared);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        given++;
        return ready.remove();
    }

    private void fetch(boolean shared) throws IOException {
        int to = (int) Math.min(size, from + Math.min(WIDEST_WINDOW, 3L * from + FIRST_WINDOW));
        int[] ranks = order.between(from, to);
        from = to;
        Map<Integer, HeldOutSampler.Candidate> found = new HashMap<>();
        Fetch fetch = new Fetch(
                sieve,
                totals.starts.toLongArray(),
                Arrays.stream(ranks).sorted().toArray(),
                shared);
        corpus.collect(fetch, bytes -> {
            for (BlockMessage block = new BlockMessage(bytes); block.hasMore(); ) {
                found.put(
                        block.readInt(),
                        new HeldOutSampler.Candidate(block.readLong(), block.readLong(), block.readLong()));
            }
        });
        Arrays.stream(ranks).filter(found::containsKey).mapToObj(found::get).forEach(ready::add);
    }

    /** A rank is a pair's number among those that are kept. */
    private record Fetch(ShardFilter sieve, long[] starts, int[] ranks, boolean shared)
            implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return sieve.worker((number, shard, selection, out) -> {
                BlockMessage.Writer block = new BlockMessage.Writer(BlockMessage.Content.VALUES);
                int rank = (int) starts[number];
                for (int pair : selection.kept().toArray()) {
                    if (shard.shared().get(pair) == shared && Arrays.binarySearch(ranks, rank) >= 0) {
                        HeldOutSampler.Candidate candidate = selection.candidate(pair, shard.first());
                        block.writeInt(rank)
                                .writeLong(candidate.pair())
                                .writeLong(candidate.source())
                                .writeLong(candidate.target());
                    }
                    rank++;
                }
                block.send(0, out);
            });
        }
    }
}
