package bravo.mt.memory.learner;

import java.util.Set;

/**
 * An added pair that was retrieved for an input sentence, with its recency and its similarity to that sentence.
 *
 * @param freshness exp(-age / {@link #DECAY_PAIRS}), where the age is the number of pairs added after it
 * @param closeness Dice's coefficient between the long words of its source side and those of the sentence
 */
record RetrievedPair(AlignedAddedPair pair, double freshness, double closeness) {
    /** About the length of a document, in pairs. */
    private static final double DECAY_PAIRS = 40;

    private static final int LONG_WORD_LETTERS = 4;

    static RetrievedPair of(AlignedAddedPair pair, int newest, Set<String> longWords) {
        int own = 0;
        int shared = 0;
        for (String word : pair.example().sourceWords()) {
            own += isLong(word) ? 1 : 0;
            shared += longWords.contains(word) ? 1 : 0;
        }
        return new RetrievedPair(
                pair,
                Math.exp(Math.min(0, pair.number() - newest) / DECAY_PAIRS),
                Math.min(1, 2.0 * shared / Math.max(1, own + longWords.size())));
    }

    static boolean isLong(String word) {
        return word.length() >= LONG_WORD_LETTERS;
    }

    /** Freshness and closeness in one number, from 0 to 1.5. */
    double relevance() {
        return freshness / 2 + closeness;
    }
}
