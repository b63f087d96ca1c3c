package bravo.mt.cluster.corpus;

import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.corpus.PairFault;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;

/** Counts the pairs that a filter keeps and drops in each shard. */
record SelectionCounts(ShardFilter filter) implements Task<Iterator<byte[]>> {
    /** The counts of a whole corpus. */
    static final class Totals {
        /** How many pairs are kept before each shard, and after the last. */
        final LongList starts = LongArrayList.of(0);

        final Map<PairFault, Long> dropped = new EnumMap<>(PairFault.class);

        /** The number of kept pairs that share no sentence with another, once {@link DuplicateFinder} has looked. */
        long unshared;

        long kept() {
            return starts.getLong(starts.size() - 1);
        }
    }

    Totals of(Blocks corpus) throws IOException {
        Totals totals = new Totals();
        corpus.collect(this, bytes -> {
            BlockMessage block = new BlockMessage(bytes);
            totals.starts.add(totals.kept() + block.readLong());
            totals.unshared += block.readLong();
            while (block.hasMore()) {
                totals.dropped.merge(PairFault.valueOf(block.readString()), block.readLong(), Long::sum);
            }
        });
        return totals;
    }

    @Override
    public Worker<Iterator<byte[]>> open() {
        return filter.worker((number, shard, selection, out) -> {
            BlockMessage.Writer block = new BlockMessage.Writer(BlockMessage.Content.VALUES)
                    .writeLong(selection.keptCount())
                    .writeLong(selection
                            .kept()
                            .filter(pair -> !shard.shared().get(pair))
                            .count());
            selection
                    .droppedCounts()
                    .forEach((fault, count) -> block.writeString(fault.name()).writeLong(count));
            block.send(0, out);
        });
    }
}
