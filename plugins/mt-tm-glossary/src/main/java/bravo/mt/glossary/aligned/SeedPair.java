package bravo.mt.glossary.aligned;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A phrase pair from which an entry may grow: source and target words that are linked only to each other.
 *
 * @param places where they start: a source position and a target position for each occurrence
 */
record SeedPair(IntList source, IntList target, IntList places) {
    /** A pair with at least this many occurrences is seldom an accident of the aligner. */
    static final int RELIABLE_COUNT = 3;

    IntList words(int side) {
        return side == 0 ? source : target;
    }

    int count() {
        return places.size() / 2;
    }

    int start(int occurrence, int side) {
        return places.getInt(2 * occurrence + side);
    }

    /** Whether there are too few occurrences for their number alone to rule out an accident. */
    boolean isRare() {
        return count() < RELIABLE_COUNT;
    }

    boolean isWordPair() {
        return source.size() == 1 && target.size() == 1;
    }
}
