package bravo.mt.lm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;

/**
 * Works out an interpolated model in back-off form. A seen n-gram stores its whole interpolated probability, and a
 * history's back-off weight is the rest that its followers' shares leave.
 */
final class Interpolation {
    private Interpolation() {}

    static BackOffTable estimate(Vocabulary vocabulary, NgramCounts counts, Smoothing.Shares shares) {
        NgramTrie trie = counts.trie();
        double[] probabilities = new double[trie.size()];
        double[] rests = new double[trie.size()];
        Arrays.fill(rests, 1);
        for (int ngram = NgramTrie.EMPTY + 1; ngram < trie.size(); ngram++) {
            int count = counts.counts()[ngram];
            if (count > 0) {
                int history = trie.history(ngram);
                double share = shares.share(
                        trie.length(ngram), count, counts.historyCounts()[history], counts.followers()[history]);
                probabilities[ngram] = share;
                rests[history] -= share;
                if (!(share >= 0 && rests[history] > 0)) {
                    throw new BadInputException(
                            "the smoothing gives a " + trie.length(ngram) + "-gram the share " + share
                                    + ", but the shares after a history must be at least 0 and sum to less than 1;"
                                    + " mend the plugin, or choose another smoothing");
                }
            }
        }
        probabilities[NgramTrie.EMPTY] = 1.0 / trie.outcomes();
        for (int ngram = NgramTrie.EMPTY + 1; ngram < trie.size(); ngram++) {
            probabilities[ngram] += rests[trie.history(ngram)] * probabilities[trie.suffix(ngram)];
        }
        return new BackOffTable(vocabulary, trie, logarithms(probabilities), logarithms(rests));
    }

    private static float[] logarithms(double[] values) {
        float[] logarithms = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            logarithms[i] = (float) StrictMath.log(values[i]);
        }
        return logarithms;
    }
}
