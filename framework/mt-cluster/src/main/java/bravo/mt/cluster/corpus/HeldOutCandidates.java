package bravo.mt.cluster.corpus;

import bravo.mt.api.BadInputException;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.corpus.HeldOutSampler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The kept pairs of a corpus on a cluster, in the random order in which they are drawn for dev and test. A pair's
 * <em>rank</em> is the number of kept pairs before it.
 *
 * <p>One executor shuffles the ranks, which takes it 4 bytes for each kept pair. The driver holds 8 bytes a shard
 * and about 100 for each pair in the window asked for: 2 MB for the sampler's first window, and 100 MB for its widest.
 */
final class HeldOutCandidates implements HeldOutSampler.RandomOrder {
    private final Blocks corpus;
    private final ShardFilter filter;
    private final SelectionCounts.Totals totals;
    private final long seed;

    /** The corpus must include the blocks in which {@link DuplicateFinder} marks the pairs with a shared sentence. */
    HeldOutCandidates(Blocks corpus, ShardFilter filter, long seed) throws IOException {
        this.corpus = corpus;
        this.filter = filter;
        this.seed = seed;
        totals = new SelectionCounts(filter).of(corpus);
        if (totals.kept() > Integer.MAX_VALUE) {
            throw new BadInputException("dev and test are not held out of more than 2 billion pairs; name their files");
        }
    }

    @Override
    public int size() {
        return (int) totals.kept();
    }

    @Override
    public long sharedCount() {
        return totals.kept() - totals.unshared;
    }

    @Override
    public List<HeldOutSampler.Candidate> between(int from, int to, boolean shared) throws IOException {
        int[] ranks = new ShuffleRanks(size(), seed, from, to).runOn(corpus);
        Map<Integer, HeldOutSampler.Candidate> found = new HashMap<>();
        Fetch fetch = new Fetch(
                filter,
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
        return Arrays.stream(ranks)
                .filter(found::containsKey)
                .mapToObj(found::get)
                .toList();
    }

    /** The first shard's worker shuffles all ranks, and sends those at positions {@code from} to {@code to - 1}. */
    private record ShuffleRanks(int size, long seed, int from, int to) implements Task<Iterator<byte[]>> {
        int[] runOn(Blocks corpus) throws IOException {
            List<int[]> sent = new ArrayList<>();
            corpus.collect(this, bytes -> sent.add(new BlockMessage(bytes).readInts()));
            return sent.get(0);
        }

        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                if (shard == 0) {
                    new BlockMessage.Writer(BlockMessage.Content.VALUES)
                            .writeInts(Arrays.copyOfRange(HeldOutSampler.permutation(size, seed), from, to))
                            .send(0, out);
                }
            };
        }
    }

    /** Sends the pairs with these ranks, which are ascending. {@code starts} has the first rank of each shard. */
    private record Fetch(ShardFilter filter, long[] starts, int[] ranks, boolean shared)
            implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return filter.worker((number, shard, selection, out) -> {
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
