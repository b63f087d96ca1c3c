package bravo.mt.scorers.neural;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pr(word | affiliated word), from counts with Kneser-Ney smoothing. A network learns only a correction to these log
 * probabilities, and only for a shortlist of the likeliest words, which keeps it small and fast.
 */
final class LexicalPrior {
    private static final int SHORTLIST = 32;
    private static final double DISCOUNT = 0.75;
    private static final double LEAST_REST = 1e-9;

    /** The words seen with affiliated word {@code a} are {@code words[starts[a]..starts[a + 1])}, ascending. */
    private final int[] starts;

    private final int[] words;
    private final int[] counts;

    /** For each word, the number of different affiliated words that it was seen with. */
    private final int[] continuationCounts;

    private final int[] backOffWords;
    private final AtomicReferenceArray<@Nullable Shortlist> shortlists;

    /**
     * The choices for one affiliated word: the listed words, and last all the rest as one.
     *
     * @param total how often the affiliated word was seen
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Shortlist(int[] words, float[] logPriors, int total) {
        int choice(int word) {
            int choice = 0;
            while (choice < words.length && words[choice] != word) {
                choice++;
            }
            return choice;
        }
    }

    private LexicalPrior(int[] starts, int[] words, int[] counts, int[] continuationCounts, int[] backOffWords) {
        this.starts = starts;
        this.words = words;
        this.counts = counts;
        this.continuationCounts = continuationCounts;
        this.backOffWords = backOffWords;
        shortlists = new AtomicReferenceArray<>(starts.length - 1);
    }

    static LexicalPrior count(ContextLayout layout, List<int[]> examples) {
        Long2IntOpenHashMap seen = new Long2IntOpenHashMap();
        examples.forEach(example -> seen.addTo((long) layout.affiliated(example) << 32 | layout.word(example), 1));
        long[] keys = seen.keySet().toLongArray();
        Arrays.sort(keys);
        int[] starts = new int[layout.given().ids() + 1];
        int[] words = new int[keys.length];
        int[] counts = new int[keys.length];
        int[] continuationCounts = new int[layout.predicted().ids()];
        for (int i = 0; i < keys.length; i++) {
            starts[(int) (keys[i] >> 32) + 1]++;
            words[i] = (int) keys[i];
            counts[i] = seen.get(keys[i]);
            continuationCounts[words[i]]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        return new LexicalPrior(
                starts, words, counts, continuationCounts, EmbeddingIndex.commonest(continuationCounts, SHORTLIST));
    }

    /** Made on first use, so that a model opens at once. */
    Shortlist shortlist(int affiliated) {
        Shortlist shortlist = shortlists.get(affiliated);
        if (shortlist == null) {
            shortlist = list(affiliated);
            shortlists.set(affiliated, shortlist);
        }
        return shortlist;
    }

    /** The logarithm of an unlisted word's share among all the unlisted ones. */
    double logShareOfRest(int affiliated, int word) {
        Shortlist shortlist = shortlist(affiliated);
        return Math.log(probability(affiliated, word, shortlist.total()))
                - shortlist.logPriors()[shortlist.words().length];
    }

    /** Pairs seen once are not listed, so that training meets unlisted words about as often as new text does. */
    private Shortlist list(int affiliated) {
        int total = 0;
        IntSet candidates = new IntLinkedOpenHashSet(backOffWords);
        for (int i = starts[affiliated]; i < starts[affiliated + 1]; i++) {
            total += counts[i];
            if (counts[i] > 1) {
                candidates.add(words[i]);
            }
        }
        int[] all = candidates.toIntArray();
        double[] negated = new double[all.length];
        for (int i = 0; i < all.length; i++) {
            negated[i] = -probability(affiliated, all[i], total);
        }
        int[] order = IntStream.range(0, all.length).toArray();
        DoubleArrays.quickSortIndirect(order, negated);
        int[] listed = new int[Math.min(SHORTLIST, all.length)];
        float[] logPriors = new float[listed.length + 1];
        double rest = 1;
        for (int i = 0; i < listed.length; i++) {
            listed[i] = all[order[i]];
            logPriors[i] = (float) Math.log(-negated[order[i]]);
            rest += negated[order[i]];
        }
        logPriors[listed.length] = (float) Math.log(Math.max(LEAST_REST, rest));
        return new Shortlist(listed, logPriors, total);
    }

    private double probability(int affiliated, int word, int total) {
        double backOff = (continuationCounts[word] + 1.0) / (words.length + continuationCounts.length);
        if (total == 0) {
            return backOff;
        }
        int at = Arrays.binarySearch(words, starts[affiliated], starts[affiliated + 1], word);
        int different = starts[affiliated + 1] - starts[affiliated];
        return ((at < 0 ? 0 : counts[at] - DISCOUNT) + DISCOUNT * different * backOff) / total;
    }

    void write(StoredOutput out) throws IOException {
        for (int[] part : List.of(starts, words, counts, continuationCounts, backOffWords)) {
            out.writeInts(part);
        }
    }

    static LexicalPrior read(StoredInput in) throws IOException {
        return new LexicalPrior(in.readInts(), in.readInts(), in.readInts(), in.readInts(), in.readInts());
    }
}
