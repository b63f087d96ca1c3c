package bravo.mt.memory.index;

import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.memory.classes.EquivalenceClasses;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/**
 * One exhaustive search for the sentences nearest to an input by edit distance. The number of shared words over the
 * length of the longer sentence is an upper bound on the similarity, so the distance is computed only where that bound
 * could beat the matches found so far.
 */
final class FuzzySearch {
    private static final Comparator<FuzzyMatch> WORST_FIRST =
            Comparator.comparingDouble(FuzzyMatch::similarity).thenComparingInt(FuzzyMatch::example);

    private final Vocabulary symbols = new Vocabulary();
    private final int[] repeats;
    private final int length;
    private final EditDistance distance;
    private final int limit;
    private final IntPredicate removed;
    private final PriorityQueue<FuzzyMatch> best = new PriorityQueue<>(WORST_FIRST);
    /** The similarity that a further match needs. Sentences come newest first, so a tie with the worst match loses. */
    private double needed;

    private int[] counts = new int[0];
    private int[] starts = new int[0];
    private int[] words = new int[64];

    FuzzySearch(List<String> input, double least, int limit, IntPredicate removed) {
        int[] pattern = input.stream()
                .map(EquivalenceClasses::fold)
                .mapToInt(symbols::add)
                .toArray();
        repeats = new int[symbols.size()];
        for (int symbol : pattern) {
            repeats[symbol]++;
        }
        length = pattern.length;
        distance = new EditDistance(pattern, symbols.size() - 1);
        needed = least;
        this.limit = limit;
        this.removed = removed;
    }

    /** Searches a segment that is older than all those searched before. */
    void search(IndexSegment segment) {
        if (needed > 1) {
            return;
        }
        int size = segment.size();
        if (counts.length < size) {
            counts = new int[size];
            starts = new int[size + 1];
        }
        int[] symbolOf = new int[segment.terms.size()];
        for (int symbol = 1; symbol < symbols.size(); symbol++) {
            int term = segment.terms.id(symbols.word(symbol));
            if (term != Vocabulary.UNKNOWN) {
                symbolOf[term] = symbol;
                segment.postings.count(term, repeats[symbol], counts);
            }
        }
        segment.source.starts().copy(0, size + 1, starts);
        for (int sentence = size - 1; sentence >= 0; sentence--) {
            int longer = Math.max(length, starts[sentence + 1] - starts[sentence] - 1);
            // The margin keeps rounding from dropping a sentence that reaches the bound exactly.
            if (counts[sentence] + 1e-6 >= needed * longer && similarity(longer - counts[sentence], longer) >= needed) {
                compare(segment, sentence, symbolOf);
            }
            counts[sentence] = 0;
        }
    }

    List<FuzzyMatch> matches() {
        return best.stream().sorted(WORST_FIRST.reversed()).toList();
    }

    private void compare(IndexSegment segment, int sentence, int[] symbolOf) {
        int size = starts[sentence + 1] - starts[sentence] - 1;
        if (words.length < size) {
            words = new int[size];
        }
        segment.source.ids().copy(starts[sentence], size, words);
        int[] termOf = segment.folded();
        for (int i = 0; i < size; i++) {
            words[i] = symbolOf[termOf[words[i]]];
        }
        double similarity = similarity(distance.to(words, size), Math.max(length, size));
        if (similarity >= needed && !removed.test(segment.number(sentence))) {
            best.add(new FuzzyMatch(segment.number(sentence), similarity));
            if (best.size() > limit) {
                best.remove();
            }
            if (best.size() == limit) {
                needed = Math.nextUp(best.element().similarity());
            }
        }
    }

    private static double similarity(int edits, int longer) {
        return (double) (longer - edits) / longer;
    }
}
