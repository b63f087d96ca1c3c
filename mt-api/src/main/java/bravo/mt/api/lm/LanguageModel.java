package bravo.mt.api.lm;

import bravo.mt.api.text.Vocabulary;

/**
 * The probability of a word after a history, as a natural logarithm. Safe for many threads.
 *
 * <p>A history is summed up in a <em>state</em>: {@link #stateSize()} ints that the caller keeps at {@code state[at]}
 * and the model updates in place. Equal states give equal probabilities to all later words, so a search recombines
 * hypotheses by them.
 */
public interface LanguageModel {
    /** The ids of this model's words. Any other word is scored as {@link Vocabulary#UNKNOWN}. */
    Vocabulary vocabulary();

    /** The number of ints in a state. */
    int stateSize();

    /** Writes the state at the start of a sentence. */
    void start(int[] state, int at);

    /** Writes the state of an unknown history, from which a phrase is scored before its place is known. */
    void startAnywhere(int[] state, int at);

    /** Returns ln Pr(word | state), and moves the state past the word. */
    float advance(int[] state, int at, int word);

    /** Returns ln Pr(end of sentence | state). The state is not used afterwards. */
    float end(int[] state, int at);

    /** The logarithm of a whole sentence's probability, its end included. */
    default double score(int[] sentence) {
        int[] state = new int[stateSize()];
        start(state, 0);
        double sum = 0;
        for (int word : sentence) {
            sum += advance(state, 0, word);
        }
        return sum + end(state, 0);
    }

    /**
     * Scores many sentences, which a model may interleave to hide the latency of cache misses. Some hundreds at a time
     * are enough for that.
     *
     * @return for each sentence, the logarithm of each word's probability and then of its end's
     */
    default float[][] scoreWords(int[][] sentences) {
        float[][] scores = new float[sentences.length][];
        int[] state = new int[stateSize()];
        for (int i = 0; i < sentences.length; i++) {
            int[] sentence = sentences[i];
            scores[i] = new float[sentence.length + 1];
            start(state, 0);
            for (int position = 0; position < sentence.length; position++) {
                scores[i][position] = advance(state, 0, sentence[position]);
            }
            scores[i][sentence.length] = end(state, 0);
        }
        return scores;
    }
}
