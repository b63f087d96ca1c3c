package bravo.mt.corpus;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Draws the pairs to hold out as dev and test. It goes through the kept pairs in a seeded random order, twice: first
 * through those whose sentences occur in no other pair, then through the <em>shared</em> ones, since holding out one of
 * these also drops the pairs that share its sentences. The order is read a window at a time, and the first window is
 * nearly always enough, so the sampler's memory does not grow with the corpus.
 */
public final class HeldOutSampler {
    private static final int FIRST_WINDOW = 1 << 14;
    private static final int WIDEST_WINDOW = 1 << 20;

    private final List<Integer> sizes;
    private final List<List<Candidate>> sets = new ArrayList<>();
    private final SentenceSet taken = new SentenceSet();

    /** A pair's number in the whole corpus, and the hashes of its sentences. */
    public record Candidate(long pair, long source, long target) {}

    /** The kept pairs of a corpus, shuffled by a {@link #permutation}. */
    public interface RandomOrder {
        /** The number of kept pairs. */
        int size();

        /** How many of them have a sentence that occurs in another kept pair too. */
        long sharedCount();

        /** Of the pairs at the positions {@code from} to {@code to - 1}, the shared ones or the others, in order. */
        List<Candidate> between(int from, int to, boolean shared) throws IOException;
    }

    private HeldOutSampler(List<Integer> sizes) {
        this.sizes = sizes;
        sizes.forEach(size -> sets.add(new ArrayList<>()));
    }

    /**
     * The numbers below {@code size}, shuffled. Number {@code r} stands for the kept pair with {@code r} kept pairs
     * before it. Any change here would hold out other pairs than earlier releases do for the same seed.
     */
    public static int[] permutation(int size, long seed) {
        return IntArrays.shuffle(IntStream.range(0, size).toArray(), new Random(seed));
    }

    /** The sentences of some pairs. */
    public static SentenceSet sentences(List<Candidate> pairs) {
        SentenceSet sentences = new SentenceSet();
        pairs.forEach(pair -> sentences.add(pair.source(), pair.target()));
        return sentences;
    }

    /** Fills sets of these sizes in turn, passing over a pair that shares a sentence with one that was taken. */
    static List<List<Candidate>> draw(List<Integer> sizes, RandomOrder order) throws IOException {
        HeldOutSampler sampler = new HeldOutSampler(sizes);
        long shared = order.sharedCount();
        sampler.drawFrom(order, false, order.size() - shared);
        sampler.drawFrom(order, true, shared);
        return sampler.sets;
    }

    private void drawFrom(RandomOrder order, boolean shared, long available) throws IOException {
        long seen = 0;
        for (int from = 0, to; seen < available && firstUnfilledSet() >= 0; from = to) {
            to = (int) Math.min(order.size(), from + Math.min(WIDEST_WINDOW, 3L * from + FIRST_WINDOW));
            List<Candidate> window = order.between(from, to, shared);
            window.forEach(this::offer);
            seen += window.size();
        }
    }

    private void offer(Candidate candidate) {
        int set = firstUnfilledSet();
        if (set >= 0 && !taken.shares(candidate.source(), candidate.target())) {
            taken.add(candidate.source(), candidate.target());
            sets.get(set).add(candidate);
        }
    }

    /** Returns -1 if all sets are full. */
    private int firstUnfilledSet() {
        for (int set = 0; set < sets.size(); set++) {
            if (sets.get(set).size() < sizes.get(set)) {
                return set;
            }
        }
        return -1;
    }
}
