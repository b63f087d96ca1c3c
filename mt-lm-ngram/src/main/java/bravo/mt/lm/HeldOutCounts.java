package bravo.mt.lm;

import bravo.mt.api.lm.NgramStatistics.HeldOutWord;
import bravo.mt.api.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The training counts of the n-grams that end in one held-out word, the unigram first. */
record HeldOutCounts(int[] counts, int[] historyCounts) implements HeldOutWord {
    /** Looks up every word and sentence end of a text. */
    static List<HeldOutWord> of(Text text, NgramCounts training) {
        NgramTrie trie = training.trie();
        List<HeldOutWord> words = new ArrayList<>();
        for (int sentence = 0; sentence < text.size(); sentence++) {
            int history = trie.start();
            for (int word : text.sentence(sentence)) {
                words.add(lookUp(history, word, training));
                while (trie.find(history, word) == NgramTrie.ABSENT) {
                    history = trie.suffix(history);
                }
                history = trie.asHistory(trie.find(history, word));
            }
            words.add(lookUp(history, trie.endWord(), training));
        }
        return words;
    }

    private static HeldOutCounts lookUp(int longestHistory, int word, NgramCounts training) {
        NgramTrie trie = training.trie();
        int history = longestHistory;
        while (history != NgramTrie.EMPTY && training.historyCounts()[history] == 0) {
            history = trie.suffix(history);
        }
        int order = training.historyCounts()[history] == 0 ? 0 : trie.length(history) + 1;
        int[] counts = new int[order];
        int[] historyCounts = new int[order];
        for (int i = order - 1; i >= 0; i--) {
            int ngram = trie.find(history, word);
            counts[i] = ngram == NgramTrie.ABSENT ? 0 : training.counts()[ngram];
            historyCounts[i] = training.historyCounts()[history];
            history = trie.suffix(history);
        }
        return new HeldOutCounts(counts, historyCounts);
    }

    @Override
    public int order() {
        return counts.length;
    }

    @Override
    public long count(int order) {
        return counts[order - 1];
    }

    @Override
    public long historyCount(int order) {
        return historyCounts[order - 1];
    }
}
