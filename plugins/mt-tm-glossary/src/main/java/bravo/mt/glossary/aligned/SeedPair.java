package bravo.mt.glossary.aligned;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Source words and target words that are linked to each other and to nothing else.
 *
 * @param places where they start: a source position and a target position for each occurrence
 */
record SeedPair(IntList source, IntList target, IntList places) {
    /** So many occurrences that agree are seldom chance. */
    static final int HABIT = 3;

    IntList words(int side) {
        return side == 0 ? source : target;
    }

    int count() {
        return places.size() / 2;
    }

    int start(int occurrence, int side) {
        return places.getInt(2 * occurrence + side);
    }

    /** Whether there are too few occurrences to tell a habit from chance by their number alone. */
    boolean isRare() {
        return count() < HABIT;
    }

    boolean isWordPair() {
        return source.size() == 1 && target.size() == 1;
    }
}
