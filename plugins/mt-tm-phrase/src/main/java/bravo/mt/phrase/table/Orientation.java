package bravo.mt.phrase.table;

import java.util.Arrays;

/** Where the source of a phrase lies, seen from that of the phrase before it in the output. */
public enum Orientation {
    /** Right after it. */
    MONOTONE,
    /** Right before it. */
    SWAP,
    /** Further to the left. */
    LEFT,
    /** Further to the right. */
    RIGHT;

    /** How many there are. */
    public static final int COUNT = 4;

    /** The default log probabilities, towards the previous and the next phrase, for a phrase without statistics. */
    public static float[] usualScores() {
        float[] scores = new float[2 * COUNT];
        Arrays.fill(scores, (float) Math.log(0.1));
        scores[MONOTONE.previous()] = (float) Math.log(0.7);
        scores[MONOTONE.next()] = scores[MONOTONE.previous()];
        return scores;
    }

    /** The orientation's place among those towards the previous phrase. */
    @SuppressWarnings("EnumOrdinal")
    public int previous() {
        return ordinal();
    }

    /** Its place among those towards the next phrase, which follow the others. */
    public int next() {
        return COUNT + previous();
    }
}
