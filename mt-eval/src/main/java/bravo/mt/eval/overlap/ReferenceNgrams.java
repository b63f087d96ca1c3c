package bravo.mt.eval.overlap;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;

/** The n-grams of some references, whether of words or of letters, as a trie that hypotheses are matched against. */
final class ReferenceNgrams {
    /** The empty n-gram, and what {@link #ngrams} gives for one that it lacks. */
    private static final int NONE = 0;

    private final int order;
    /** Numbers each n-gram by its history's number and its last symbol. */
    private final Long2IntOpenHashMap ngrams;
    /** The most times that each n-gram stands in one reference. */
    private final int[] limits;

    ReferenceNgrams(List<int[]> references, int order) {
        this.order = order;
        int most =
                order * references.stream().mapToInt(symbols -> symbols.length).sum();
        ngrams = new Long2IntOpenHashMap(most);
        limits = new int[most + 1];
        references.forEach(this::add);
    }

    /** The number of n-grams of a length in a sequence of so many symbols. */
    static int total(int symbols, int length) {
        return Math.max(0, symbols - length + 1);
    }

    /** For each length from 1, how many of the hypothesis's n-grams match, none more often than its limit. */
    int[] matches(int[] hypothesis) {
        int[] matches = new int[order];
        int[] used = new int[ngrams.size() + 1];
        for (int start = 0; start < hypothesis.length; start++) {
            int ngram = NONE;
            for (int i = start; i < Math.min(hypothesis.length, start + order); i++) {
                ngram = ngrams.get(key(ngram, hypothesis[i]));
                if (ngram == NONE) {
                    break;
                }
                if (used[ngram]++ < limits[ngram]) {
                    matches[i - start]++;
                }
            }
        }
        return matches;
    }

    private void add(int[] reference) {
        int[] counts = new int[limits.length];
        for (int start = 0; start < reference.length; start++) {
            int ngram = NONE;
            for (int i = start; i < Math.min(reference.length, start + order); i++) {
                int known = ngrams.putIfAbsent(key(ngram, reference[i]), ngrams.size() + 1);
                ngram = known == NONE ? ngrams.size() : known;
                limits[ngram] = Math.max(limits[ngram], ++counts[ngram]);
            }
        }
    }

    private static long key(int history, int symbol) {
        return (long) history << 32 | symbol;
    }
}
