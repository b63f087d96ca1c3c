package bravo.mt.cluster.corpus;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.ScatteredLines;
import bravo.mt.corpus.Cleaning;
import bravo.mt.corpus.HeldOutSampler;
import bravo.mt.corpus.InMemoryPairSelector;
import bravo.mt.corpus.PairFault;
import bravo.mt.corpus.PairSelector;
import bravo.mt.corpus.RawBitext;
import bravo.mt.translator.model.ModelSettings;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Selects among the pairs of a corpus on a cluster. The shards never change: each task applies the current {@link
 * ShardFilter} to its shard with an {@link InMemoryPairSelector}, so both runners use the same rules.
 */
public final class ShardedPairSelector extends PairSelector implements Closeable {
    private final ClusterContext context;

    /** The shards of raw text, and then each set of marks that {@link DuplicateFinder} has added to them. */
    private final List<Blocks> parts = new ArrayList<>();

    private ShardFilter filter = ShardFilter.OPEN;
    private SelectionCounts.@Nullable Totals totals;

    /** Starts with the first {@code size} pairs kept for training. */
    public ShardedPairSelector(ClusterContext context, ScatteredLines lines, long size) throws IOException {
        super(size);
        this.context = context;
        parts.add(lines.cut(size, context.settings().shardPairs()));
    }

    /** The first pairs, of which there may be fewer than are asked for. */
    public RawBitext head(int pairs) throws IOException {
        return pairsAt(LongStream.range(0, pairs).toArray());
    }

    @Override
    public void clean(Cleaning rules, RawBitext devAndTest) throws IOException {
        double lengthRatio = rules.ratio() > 0 ? new ShardQueries.Lengths().expected(corpus()) : 1;
        if (rules.duplicates()) {
            markPairs(BlockMessage.Content.DUPLICATES);
        }
        setFilter(new ShardFilter(rules, lengthRatio, devAndTest, List.of()));
    }

    @Override
    public int countDistinctLines(int limit) throws IOException {
        return new ShardQueries.DistinctLines(filter, limit).count(corpus());
    }

    @Override
    protected HeldOutSampler.RandomOrder randomOrder(long seed) throws IOException {
        markPairs(BlockMessage.Content.SHARED);
        return new HeldOutCandidates(corpus(), filter, seed);
    }

    @Override
    protected void remove(List<HeldOutSampler.Candidate> heldOut) {
        setFilter(filter.without(heldOut));
    }

    @Override
    protected long keptCount() throws IOException {
        return totals().kept();
    }

    @Override
    protected Map<PairFault, Long> droppedCounts() throws IOException {
        return totals().dropped;
    }

    @Override
    protected RawBitext pairsAt(long[] numbers) throws IOException {
        return new ShardQueries.Texts(numbers, context.settings().shardPairs()).of(corpus());
    }

    @Override
    protected void writeDroppedRows(Writer out) throws IOException {
        corpus().collect(
                        new ShardQueries.DroppedRows(filter),
                        rows -> out.write(new String(rows, StandardCharsets.UTF_8)));
    }

    /** Trains both tokenizers on the pairs that are kept, and stores them under a folder. */
    public void trainTokenizers(ModelSettings settings, Path folder, Job job) throws IOException {
        TokenizerTraining.train(corpus(), filter, totals(), settings, folder, job);
    }

    /** The pairs that are kept, cut into words by the tokenizers under a folder. */
    public TokenizedShards tokenize(ModelSettings settings, Path folder, boolean targetOnly) throws IOException {
        return TokenizedShards.of(context, corpus(), filter, settings, folder, targetOnly);
    }

    @Override
    public void close() throws IOException {
        for (Blocks part : parts) {
            part.close();
        }
    }

    private Blocks corpus() {
        return parts.stream().reduce(Blocks::and).orElseThrow();
    }

    private void markPairs(BlockMessage.Content mark) throws IOException {
        parts.add(DuplicateFinder.find(
                mark, corpus(), size(), filter, context.cluster().cores()));
    }

    private void setFilter(ShardFilter next) {
        filter = next;
        totals = null;
    }

    private SelectionCounts.Totals totals() throws IOException {
        if (totals == null) {
            totals = new SelectionCounts(filter).of(corpus());
        }
        return totals;
    }
}
