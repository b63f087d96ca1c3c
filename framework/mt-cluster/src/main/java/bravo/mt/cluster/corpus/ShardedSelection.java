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
public final class ShardedSelection extends PairSelector implements Closeable {
    private final ClusterContext workplace;
    private final List<Blocks> parts = new ArrayList<>();
    private ShardFilter sieve = ShardFilter.OPEN;
    private SelectionCounts.@Nullable Totals totals;

    /** Starts with the first {@code size} pairs kept for training. */
    public ShardedSelection(ClusterContext workplace, ScatteredLines lines, long size) throws IOException {
        super(size);
        this.workplace = workplace;
        parts.add(lines.cut(size, workplace.settings().shardPairs()));
    }

    /** The first pairs, of which there may be fewer than are asked for. */
    public RawBitext head(int pairs) throws IOException {
        return pairsAt(LongStream.range(0, pairs).toArray());
    }

    @Override
    public void clean(Cleaning rules, RawBitext devAndTest) throws IOException {
        double expected = rules.ratio() > 0 ? new ShardQueries.Lengths().expected(corpus()) : 1;
        if (rules.duplicates()) {
            mark(BlockMessage.Content.DUPLICATES);
        }
        use(new ShardFilter(rules, expected, devAndTest, List.of()));
    }

    @Override
    public int countDistinctLines(int limit) throws IOException {
        return new ShardQueries.Different(sieve, limit).count(corpus());
    }

    @Override
    protected HeldOutSampler.RandomOrder randomOrder(long seed) throws IOException {
        mark(BlockMessage.Content.SHARED);
        return new HeldOutCandidates(corpus(), sieve, seed);
    }

    @Override
    protected void remove(List<HeldOutSampler.Candidate> heldOut) {
        use(sieve.without(heldOut));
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
        return new ShardQueries.Texts(numbers, workplace.settings().shardPairs()).of(corpus());
    }

    @Override
    protected void writeDroppedRows(Writer out) throws IOException {
        corpus().collect(
                        new ShardQueries.DroppedRows(sieve),
                        rows -> out.write(new String(rows, StandardCharsets.UTF_8)));
    }

    /** Trains both tokenizers on the pairs that are kept, and stores them under a folder. */
    public void trainTokenizers(ModelSettings settings, Path folder, Job job) throws IOException {
        TokenizerTraining.train(corpus(), sieve, totals(), settings, folder, job);
    }

    /** The pairs that are kept, cut into words by the tokenizers under a folder. */
    public ShardedWords tokenize(ModelSettings settings, Path folder, boolean targetOnly) throws IOException {
        return ShardedWords.of(workplace, corpus(), sieve, settings, folder, targetOnly);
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

    private void mark(BlockMessage.Content mark) throws IOException {
        parts.add(DuplicateFinder.find(
                mark, corpus(), size(), sieve, workplace.cluster().cores()));
    }

    private void use(ShardFilter finer) {
        sieve = finer;
        totals = null;
    }

    private SelectionCounts.Totals totals() throws IOException {
        if (totals == null) {
            totals = new SelectionCounts(sieve).of(corpus());
        }
        return totals;
    }
}
