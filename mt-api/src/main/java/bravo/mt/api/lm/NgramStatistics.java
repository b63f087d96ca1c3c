package bravo.mt.api.lm;

import java.util.List;

/** What a {@link Smoothing} may know of the training text. Bravo implements this interface; plugins only call it. */
public interface NgramStatistics {
    /** The length of the longest n-grams. */
    int order();

    /** The number of words that can come next, the unknown word and the end of a sentence included. */
    int outcomes();

    /** How many distinct n-grams of a length have exactly this count, which is at least 1. */
    long ngramsWithCount(int order, long count);

    /** The words and sentence ends of a text that was not counted. There may be none. */
    List<HeldOutWord> heldOut();

    /** A held-out word after its history. Counts here are plain occurrences, never continuation counts. */
    interface HeldOutWord {
        /** The highest order at which the word's history was seen, or 0. The counts are for orders from 1 to this. */
        int order();

        /** The count of the n-gram of this length that ends in the word. */
        long count(int order);

        /** How often that n-gram's history was seen; at least 1. */
        long historyCount(int order);
    }
}
