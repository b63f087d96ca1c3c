package bravo.mt.lm.store;

import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Gathers n-grams in memory, in any order and with any gaps, as ARPA files have them. A missing prefix gets the
 * probability that backing off gives it; a missing unigram gets the unknown word's, which is 1e-100 if it is missing
 * too. An n-gram that comes twice is a {@code BadInputException}.
 */
public final class UnsortedNgrams implements NgramSink {
    /** The vocabulary must be complete, since its size gives the boundaries' ids. */
    public UnsortedNgrams(Vocabulary vocabulary, int order) {}

    @Override
    public void add(int[] words, int length, float logProbability, float logBackOff) {}

    /** Sorts, fills the gaps, and writes the model. */
    public void write(Path file, Storage storage) throws IOException {
        throw new UnsupportedOperationException();
    }
}
