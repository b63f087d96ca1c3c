package bravo.mt.lm;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import java.util.BitSet;

/** Answers queries. A state is one int: the longest suffix of the history that some stored n-gram extends. */
final class BackOffModel implements LanguageModel {
    private final Vocabulary vocabulary;
    private final NgramTrie trie;
    private final float[] logProbabilities;
    private final float[] logBackOffs;
    private final int[] stateAfter;

    BackOffModel(BackOffTable table) {
        vocabulary = table.vocabulary();
        trie = table.trie();
        logProbabilities = table.logProbabilities();
        logBackOffs = table.logBackOffs();
        BitSet extended = new BitSet(trie.size());
        for (int ngram = 0; ngram < trie.size(); ngram++) {
            extended.set(trie.history(ngram));
        }
        stateAfter = new int[trie.size()];
        for (int ngram = 0; ngram < trie.size(); ngram++) {
            stateAfter[ngram] = extended.get(ngram) ? ngram : stateAfter[trie.suffix(ngram)];
        }
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public int stateSize() {
        return 1;
    }

    @Override
    public void start(int[] state, int at) {
        state[at] = stateAfter[trie.start()];
    }

    @Override
    public void startAnywhere(int[] state, int at) {
        state[at] = NgramTrie.EMPTY;
    }

    @Override
    public float advance(int[] state, int at, int word) {
        return predict(state, at, word >= 0 && word < trie.endWord() ? word : Vocabulary.UNKNOWN);
    }

    @Override
    public float end(int[] state, int at) {
        return predict(state, at, trie.endWord());
    }

    /** The loop ends at the empty history at the latest, since every word has a unigram. */
    private float predict(int[] state, int at, int word) {
        float logBackOff = 0;
        for (int history = state[at]; ; history = trie.suffix(history)) {
            int ngram = trie.find(history, word);
            if (ngram != NgramTrie.ABSENT) {
                state[at] = stateAfter[ngram];
                return logBackOff + logProbabilities[ngram];
            }
            logBackOff += logBackOffs[history];
        }
    }
}
