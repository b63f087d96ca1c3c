package bravo.mt.cluster.corpus;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.cluster.BlockMessage;
import bravo.mt.cluster.ClusterContext;
import bravo.mt.cluster.ScatteredLines;
import bravo.mt.corpus.Cleaning;
import bravo.mt.corpus.HeldOutSampler;
import bravo.mt.corpus.InMemoryPairSelector;
import bravo.mt.corpus.PairSelector;
import bravo.mt.corpus.RawBitext;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.model.ModelSettings;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Selects the pairs of a corpus on a cluster, by a {@link InMemoryPairSelector} of each shard, as one of the whole would. */
public final class ShardedSelection implements PairSelector, Closeable {
    private final ClusterContext workplace;
    private final long size;
    private final List<Blocks> parts = new ArrayList<>();
    private ShardFilter sieve = ShardFilter.OPEN;
    private SelectionCounts.@Nullable Totals totals;

    /** Starts with the first {@code size} pairs kept for training. */
    public ShardedSelection(ClusterContext workplace, ScatteredLines lines, long size) throws IOException {
        this.workplace = workplace;
        this.size = size;
        parts.add(lines.cut(size, workplace.settings().shardPairs()));
    }

    /** The first pairs, of which there may be fewer than are asked for. */
    public RawBitext head(int pairs) throws IOException {
        return texts(LongStream.range(0, pairs));
    }

    @Override
    public void clean(Cleaning rules, RawBitext heldOut) throws IOException {
        double expected = rules.ratio() > 0 ? new ShardQueries.Lengths().expected(corpus()) : 1;
        if (rules.duplicates()) {
            mark(BlockMessage.Content.DUPLICATES);
        }
        use(new ShardFilter(rules, expected, heldOut, List.of()));
    }

    @Override
    public int different(int most) throws IOException {
        return new ShardQueries.Different(sieve, most).count(corpus());
    }

    @Override
    public List<RawBitext> holdOut(List<Integer> sizes, long seed) throws IOException {
        if (sizes.stream().allMatch(wanted -> wanted == 0)) {
            return Collections.nCopies(sizes.size(), RawBitext.empty());
        }
        mark(BlockMessage.Content.SHARED);
        HeldOutCandidates candidates = new HeldOutCandidates(corpus(), sieve, seed);
        List<List<HeldOutSampler.Candidate>> sets = HeldOutSampler.sets(sizes, candidates);
        use(sieve.without(sets.stream().flatMap(List::stream).toList()));
        if (totals().kept() == 0) {
            throw HeldOutSampler.leavesNothing(sizes, candidates.size());
        }
        List<RawBitext> texts = new ArrayList<>();
        for (List<HeldOutSampler.Candidate> set : sets) {
            texts.add(texts(set.stream().mapToLong(HeldOutSampler.Candidate::pair)));
        }
        return texts;
    }

    @Override
    public Optional<String> summary() throws IOException {
        return InMemoryPairSelector.summary(totals().dropped, size);
    }

    @Override
    public void writeDropped(Path file) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            try (OutputStream out = Files.newOutputStream(temporary)) {
                out.write(InMemoryPairSelector.HEADER.getBytes(StandardCharsets.UTF_8));
                corpus().collect(new ShardQueries.DroppedRows(sieve), out::write);
            }
        });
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
                mark, corpus(), size, sieve, workplace.cluster().cores()));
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

    private RawBitext texts(LongStream numbers) throws IOException {
        return new ShardQueries.Texts(
                        numbers.sorted().toArray(), workplace.settings().shardPairs())
                .of(corpus());
    }
}
