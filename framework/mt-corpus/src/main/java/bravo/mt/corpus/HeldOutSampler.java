package bravo.mt.corpus;

import bravo.mt.api.BadInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Draws the pairs to hold out. */
public final class HeldOutSampler {
    private HeldOutSampler() {}

    /** A pair's number in the whole corpus, and the hashes of its sentences. */
    public record Candidate(long pair, long source, long target) {}

    /** Fills sets of these sizes in turn, passing over a pair that shares a sentence with one that was taken. */
    public static List<List<Candidate>> sets(List<Integer> sizes, Iterator<Candidate> candidates) {
        SentenceSet taken = new SentenceSet();
        List<List<Candidate>> sets = new ArrayList<>();
        for (int size : sizes) {
            List<Candidate> set = new ArrayList<>();
            while (set.size() < size && candidates.hasNext()) {
                Candidate candidate = candidates.next();
                if (!taken.shares(candidate.source(), candidate.target())) {
                    taken.add(candidate.source(), candidate.target());
                    set.add(candidate);
                }
            }
            sets.add(set);
        }
        return sets;
    }

    /** The sentences of some pairs. */
    public static SentenceSet sentences(List<Candidate> pairs) {
        SentenceSet sentences = new SentenceSet();
        pairs.forEach(pair -> sentences.add(pair.source(), pair.target()));
        return sentences;
    }

    /** The refusal of sets that take all that there is. */
    public static BadInputException leavesNothing(List<Integer> sizes, int available) {
        return new BadInputException(String.format(
                Locale.ROOT,
                "holding out %,d of %,d pairs leaves no other sentence to train on; ask for a smaller dev and test",
                sizes.stream().mapToLong(size -> size).sum(),
                available));
    }
}
