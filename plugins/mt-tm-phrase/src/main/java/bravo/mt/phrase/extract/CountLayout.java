package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.Orientation;

/** Where the numbers of a trained table stand. A count is summed over the views, unless it is said to be of places. */
final class CountLayout {
    /** For a pair, and for a source phrase over all its pairs: the count. */
    static final int COUNT = 0;

    /** For both: the counts of the orientations, on each side. */
    static final int ORIENTATIONS = 1;

    /** For both: the number of places in the corpus. */
    static final int PLACES = ORIENTATIONS + 2 * Orientation.COUNT;

    /** For a source phrase: how often it has any pair. */
    static final int EXTRACTED = PLACES + 1;

    static final int OF_SOURCE = EXTRACTED + 1;

    /** For a pair: the count of its target phrase. */
    static final int TARGET_COUNT = PLACES + 1;

    /** For a pair: its lexical weights, as minus their logarithms in units of {@link #UNIT}. */
    static final int INVERSE_LEXICAL = TARGET_COUNT + 1;

    static final int DIRECT_LEXICAL = INVERSE_LEXICAL + 1;

    /** For a pair: in how many of its places each view lacks it. */
    static final int MISSED = DIRECT_LEXICAL + 1;

    static final float UNIT = 1f / 256;

    private CountLayout() {}
}
