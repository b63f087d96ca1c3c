package bravo.mt.corpus;

import bravo.mt.api.BadInputException;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Sorts the pairs of a corpus into those to train on, those to hold out and those to drop. A pair is <em>kept</em> if
 * it is neither dropped nor held out. Holding out and reporting are done here; a subclass says how to reach the pairs,
 * in memory or on a cluster.
 */
public abstract class PairSelector {
    /** The first line of the table of dropped pairs. */
    public static final String HEADER = "pair\treason\tsource\ttarget\n";

    private final long size;

    /** Starts with all {@code size} pairs of a corpus kept. */
    protected PairSelector(long size) {
        this.size = size;
    }

    /**
     * Drops the pairs that break a rule, each for its first fault. A pair with an empty side is always dropped.
     *
     * @param devAndTest the pairs that the rule {@code overlap} compares with
     */
    public abstract void clean(Cleaning rules, RawBitext devAndTest) throws IOException;

    /** The number of distinct kept lines on the side that has fewer, or {@code limit} if that is smaller. */
    public abstract int countDistinctLines(int limit) throws IOException;

    /**
     * Takes sets of these sizes out of the training text, such that no two of them, nor one of them and what is left,
     * share a sentence. See {@link HeldOutSampler} for how they are drawn.
     */
    public final List<RawBitext> holdOut(List<Integer> sizes, long seed) throws IOException {
        if (sizes.stream().allMatch(wanted -> wanted == 0)) {
            return Collections.nCopies(sizes.size(), RawBitext.empty());
        }
        HeldOutSampler.RandomOrder order = randomOrder(seed);
        List<List<HeldOutSampler.Candidate>> sets = HeldOutSampler.draw(sizes, order);
        remove(sets.stream().flatMap(List::stream).toList());
        if (keptCount() == 0) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "holding out %,d of %,d pairs leaves no other sentence to train on; ask for a smaller dev and test",
                    sizes.stream().mapToLong(wanted -> wanted).sum(),
                    order.size()));
        }
        List<RawBitext> texts = new ArrayList<>();
        for (List<HeldOutSampler.Candidate> set : sets) {
            texts.add(pairsAt(set.stream()
                    .mapToLong(HeldOutSampler.Candidate::pair)
                    .sorted()
                    .toArray()));
        }
        return texts;
    }

    /** A line that says how many pairs were dropped for each fault, if any were. */
    public final Optional<String> summary() throws IOException {
        Map<PairFault, Long> dropped = droppedCounts();
        String reasons = dropped.entrySet().stream()
                .map(count -> String.format(
                        Locale.ROOT, "%,d %s", count.getValue(), count.getKey().description()))
                .collect(Collectors.joining(", "));
        long all = dropped.values().stream().mapToLong(count -> count).sum();
        return all == 0
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "dropped %,d of %,d pairs: %s", all, size, reasons));
    }

    /** Writes the dropped pairs as TSV, each with its number, counted from 1, and its reason. */
    public final void writeDropped(Path file) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                out.write(HEADER);
                writeDroppedRows(out);
            }
        });
    }

    /** The number of pairs in the corpus, whether kept or not. */
    public final long size() {
        return size;
    }

    /** The kept pairs, in the order that {@link HeldOutSampler#permutation} gives for a seed. */
    protected abstract HeldOutSampler.RandomOrder randomOrder(long seed) throws IOException;

    /** Removes the held-out pairs from those kept, and drops every other pair that shares a sentence with one. */
    protected abstract void remove(List<HeldOutSampler.Candidate> heldOut);

    /** The number of kept pairs. */
    protected abstract long keptCount() throws IOException;

    /** How many pairs were dropped for each fault, in the order of the faults. */
    protected abstract Map<PairFault, Long> droppedCounts() throws IOException;

    /** The text of the pairs with these numbers, which are ascending and count from 0. */
    protected abstract RawBitext pairsAt(long[] numbers) throws IOException;

    /** Writes the table of dropped pairs without its header. */
    protected abstract void writeDroppedRows(Writer out) throws IOException;
}
