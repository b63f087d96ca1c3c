package bravo.mt.lm;

import bravo.mt.api.Job;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.text.Text;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Counts with one look-up for each word: only the longest n-gram is tallied, and its suffixes are derived later. */
final class NgramCounter {
    private final NgramTrie trie;
    /** How often each n-gram was the longest that ends at a word. */
    private int[] longest = new int[0];

    NgramCounter(int order, int vocabularySize) {
        trie = new NgramTrie(order, vocabularySize, vocabularySize);
    }

    /** Counts the sentences whose numbers pass the test. */
    void add(Text text, IntPredicate chosen, Job.Progress progress) {
        for (int sentence = 0; sentence < text.size(); sentence++) {
            if (chosen.test(sentence)) {
                int history = trie.start();
                for (int position = 0; position < text.length(sentence); position++) {
                    history = trie.asHistory(tally(history, text.word(sentence, position)));
                }
                tally(history, trie.endWord());
                progress.advance(1);
            }
        }
    }

    /** The counts so far: of occurrences, or {@linkplain Smoothing#usesContinuationCounts of continuations}. */
    NgramCounts counts(boolean continuations) {
        int[] counts = Arrays.copyOf(longest, trie.size());
        int[] historyCounts = new int[counts.length];
        int[] followers = new int[counts.length];
        // Going down, an n-gram's count is complete before it is passed on to its suffix.
        for (int ngram = counts.length - 1; ngram > NgramTrie.EMPTY; ngram--) {
            if (counts[ngram] > 0) {
                counts[trie.suffix(ngram)] += continuations ? 1 : counts[ngram];
                historyCounts[trie.history(ngram)] += counts[ngram];
                followers[trie.history(ngram)]++;
            }
        }
        return new NgramCounts(trie, counts, historyCounts, followers);
    }

    private int tally(int history, int word) {
        int ngram = trie.add(history, word);
        longest = IntArrays.grow(longest, ngram + 1);
        longest[ngram]++;
        return ngram;
    }
}
