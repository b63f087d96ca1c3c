package bravo.mt.ibm.position;

import bravo.mt.api.store.StoredOutput;
import java.io.IOException;

/**
 * The alignment probability Pr(target position | source position, lengths) of Model 1, Model 2 or the diagonal model.
 * Arrays of links are laid out as in {@link bravo.mt.ibm.model3.IndexedSentencePair}. Immutable.
 */
public interface AlignmentPrior {
    /** Receives counts. */
    interface Counter {
        void add(int cell, double count);
    }

    /** Multiplies each link's weight by the probability that its source position chooses its producer. */
    void weigh(double[] weights, int sourceLength, int targetLength);

    /** The number of cells that are counted. */
    int cells();

    /** Counts the posterior probabilities of a pair's links. */
    void count(double[] posteriors, int sourceLength, int targetLength, Counter counter);

    /** The positions that make the counts most likely. The array may be changed and kept. */
    AlignmentPrior normalize(double[] counts);

    void write(StoredOutput out) throws IOException;
}
