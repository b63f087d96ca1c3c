package bravo.mt.phrase.table;

import bravo.mt.api.search.Feature;
import java.util.List;

/**
 * Computes feature values from the numbers that a phrase table stores: counts if it was trained, scores if it was
 * imported. Safe for many threads.
 */
public interface PhraseFeatures {
    /** The logarithms of the four probabilities that phrase tables usually have, in Moses's order. */
    List<Feature> PROBABILITIES = List.of(
            new Feature("inverse", 0.5),
            new Feature("inverse-lexical", 0.4),
            new Feature("direct", 0.7),
            new Feature("direct-lexical", 0.3));

    /** What {@link #scores} gives. The logarithms of probabilities come first. */
    List<Feature> features();

    /** How many of the features are logarithms of probabilities. */
    int probabilities();

    /** The features' values for one of the translations of a source phrase of some length. */
    float[] scores(PhraseTableEntry source, int length, PhrasePair pair);

    /** Whether the table has a reordering model. */
    boolean reorders();

    /** The logarithm of each {@link Orientation}'s probability towards the previous phrase, then towards the next. */
    float[] orientations(PhraseTableEntry source, PhrasePair pair);
}
