package bravo.mt.pipeline.cluster.corpus;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.pipeline.cluster.Block;
import bravo.mt.pipeline.cluster.ReadLines;
import bravo.mt.pipeline.cluster.Workplace;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Cleaning;
import bravo.mt.pipeline.corpus.Draw;
import bravo.mt.pipeline.corpus.Selection;
import bravo.mt.pipeline.corpus.Selector;
import bravo.mt.pipeline.model.ModelSettings;
import bravo.mt.support.AtomicFiles;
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

/** Selects the pairs of a corpus on a cluster, by a {@link Selection} of each shard, as one of the whole would. */
public final class ShardedSelection implements Selector, Closeable {
    private final Workplace workplace;
    private final long size;
    private final List<Blocks> parts = new ArrayList<>();
    private Sieve sieve = Sieve.OPEN;
    private Survey.@Nullable Totals totals;

    /** Starts with the first {@code size} pairs kept for training. */
    public ShardedSelection(Workplace workplace, ReadLines lines, long size) throws IOException {
        this.workplace = workplace;
        this.size = size;
        parts.add(lines.cut(size, workplace.settings().shardPairs()));
    }

    /** The first pairs, of which there may be fewer than are asked for. */
    public Bitext head(int pairs) throws IOException {
        return texts(LongStream.range(0, pairs));
    }

    @Override
    public void clean(Cleaning rules, Bitext heldOut) throws IOException {
        double expected = rules.ratio() > 0 ? new Questions.Lengths().expected(corpus()) : 1;
        if (rules.duplicates()) {
            mark(Block.Content.DUPLICATES);
        }
        use(new Sieve(rules, expected, heldOut, List.of()));
    }

    @Override
    public int different(int most) throws IOException {
        return new Questions.Different(sieve, most).count(corpus());
    }

    @Override
    public List<Bitext> holdOut(List<Integer> sizes, long seed) throws IOException {
        if (sizes.stream().allMatch(wanted -> wanted == 0)) {
            return Collections.nCopies(sizes.size(), Bitext.empty());
        }
        mark(Block.Content.SHARED);
        Candidates candidates = new Candidates(corpus(), sieve, seed);
        List<List<Draw.Candidate>> sets = Draw.sets(sizes, candidates);
        use(sieve.without(sets.stream().flatMap(List::stream).toList()));
        if (totals().kept() == 0) {
            throw Draw.leavesNothing(sizes, candidates.size());
        }
        List<Bitext> texts = new ArrayList<>();
        for (List<Draw.Candidate> set : sets) {
            texts.add(texts(set.stream().mapToLong(Draw.Candidate::pair)));
        }
        return texts;
    }

    @Override
    public Optional<String> summary() throws IOException {
        return Selection.summary(totals().dropped, size);
    }

    @Override
    public void writeDropped(Path file) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            try (OutputStream out = Files.newOutputStream(temporary)) {
                out.write(Selection.HEADER.getBytes(StandardCharsets.UTF_8));
                corpus().collect(new Questions.DroppedRows(sieve), out::write);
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

    private void mark(Block.Content mark) throws IOException {
        parts.add(Recurrences.find(
                mark, corpus(), size, sieve, workplace.cluster().cores()));
    }

    private void use(Sieve finer) {
        sieve = finer;
        totals = null;
    }

    private Survey.Totals totals() throws IOException {
        if (totals == null) {
            totals = new Survey(sieve).of(corpus());
        }
        return totals;
    }

    private Bitext texts(LongStream numbers) throws IOException {
        return new Questions.Texts(
                        numbers.sorted().toArray(), workplace.settings().shardPairs())
                .of(corpus());
    }
}
