package bravo.mt.lm.store;

import java.io.IOException;

/**
 * Takes the n-grams of a back-off model. Word ids are those of the model's vocabulary, and two more stand for a
 * sentence's boundaries, so that no spelling is reserved: {@code vocabulary.size()} is its end, and
 * {@code vocabulary.size() + 1} its start.
 */
public interface NgramSink {
    /**
     * Takes the n-gram {@code words[0..length)}, oldest word first. The caller may reuse the array.
     *
     * @param logProbability a natural logarithm
     * @param logBackOff a natural logarithm: 0 if there is none, and ignored in the highest order
     */
    void add(int[] words, int length, float logProbability, float logBackOff) throws IOException;
}
