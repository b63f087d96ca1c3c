package bravo.mt.memory.learner;

import java.util.Set;

/**
 * An added pair as it bears on one sentence.
 *
 * @param freshness 1 for the newest pair, falling towards 0 with each one added after it
 * @param closeness Dice's coefficient of its source side's longer words and the sentence's
 */
record RetrievedPair(AlignedAddedPair precedent, double freshness, double closeness) {
    /** About the length of a document, in pairs. */
    private static final double FADING = 40;

    private static final int LONG_WORD = 4;

    static RetrievedPair of(AlignedAddedPair precedent, int newest, Set<String> longWords) {
        int own = 0;
        int shared = 0;
        for (String word : precedent.example().sourceWords()) {
            own += isLong(word) ? 1 : 0;
            shared += longWords.contains(word) ? 1 : 0;
        }
        return new RetrievedPair(
                precedent,
                Math.exp(Math.min(0, precedent.number() - newest) / FADING),
                Math.min(1, 2.0 * shared / Math.max(1, own + longWords.size())));
    }

    static boolean isLong(String word) {
        return word.length() >= LONG_WORD;
    }

    /** How much the pair is about what the sentence is about. */
    double relevance() {
        return freshness / 2 + closeness;
    }
}
