package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.Orientation;

/**
 * The indexes into the {@code numbers} that a trained table stores for each pair and each source phrase. Counts are
 * summed over the link sets, except {@link #OCCURRENCES}.
 */
final class CountLayout {
    /** For a pair, and for a source phrase over all its pairs: the count. */
    static final int COUNT = 0;

    /** For both: the counts of the orientations, on each side. */
    static final int ORIENTATIONS = 1;

    /** For both: the number of occurrences in the corpus. */
    static final int OCCURRENCES = ORIENTATIONS + 2 * Orientation.COUNT;

    /** For a source phrase: how often it has any pair. */
    static final int EXTRACTED = OCCURRENCES + 1;

    static final int OF_SOURCE = EXTRACTED + 1;

    /** For a pair: the count of its target phrase. */
    static final int TARGET_COUNT = OCCURRENCES + 1;

    /** For a pair: its lexical weights, as minus their logarithms in units of {@link #UNIT}. */
    static final int INVERSE_LEXICAL = TARGET_COUNT + 1;

    static final int DIRECT_LEXICAL = INVERSE_LEXICAL + 1;

    /** For a pair: in how many of its occurrences each link set lacks it. */
    static final int MISSED = DIRECT_LEXICAL + 1;

    static final float UNIT = 1f / 256;

    private CountLayout() {}
}
