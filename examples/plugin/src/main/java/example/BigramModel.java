package example;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import java.util.HashMap;
import java.util.Map;

/** Pr(w | v) = (max(c(v w) - D, 0) + D followers(v) Pr(w)) / c(v), where Pr(w) adds one to each count. */
final class BigramModel implements LanguageModel {
    private final Vocabulary words;
    private final double discount;
    private final int boundary; // The id after the last word's is the start or the end of a sentence.
    private final Map<Long, Integer> bigrams = new HashMap<>();
    private final long[] counts;
    private final int[] followers;
    private long total;

    BigramModel(Vocabulary words, double discount) {
        this.words = words;
        this.discount = discount;
        boundary = words.size();
        counts = new long[boundary + 2];
        followers = new int[boundary + 2];
    }

    void count(int last, int word, int count) {
        bigrams.put((long) last * counts.length + word, count);
        counts[last] += count;
        followers[last]++;
        total += count;
    }

    @Override
    public Vocabulary vocabulary() {
        return words;
    }

    @Override
    public int stateSize() {
        return 1; // The last word.
    }

    @Override
    public void start(int[] state, int at) {
        state[at] = boundary;
    }

    @Override
    public void startAnywhere(int[] state, int at) {
        state[at] = boundary + 1; // A history that is never seen.
    }

    @Override
    public float advance(int[] state, int at, int word) {
        int last = state[at];
        state[at] = word;
        double unigram = (counts[word] + 1.0) / (total + boundary + 1);
        double kept = Math.max(bigrams.getOrDefault((long) last * counts.length + word, 0) - discount, 0);
        return (float)
                Math.log(counts[last] == 0 ? unigram : (kept + discount * followers[last] * unigram) / counts[last]);
    }

    @Override
    public float end(int[] state, int at) {
        return advance(state, at, boundary);
    }
}
