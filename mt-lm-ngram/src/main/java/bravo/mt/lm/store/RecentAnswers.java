package bravo.mt.lm.store;

/**
 * A trie's recent answers. A search asks the same few over and over, in sentence after sentence, and a walk through the
 * trie costs several misses of the processor's cache where this costs at most one.
 *
 * <p>Threads share it without locks, as in Hyatt and Mann's transposition table: a slot is an answer, and the question
 * mixed with it. A slot that two threads write at once fits no question, but for a chance of 1 in 2^64.
 */
final class RecentAnswers {
    private static final int SLOT_BITS = 16;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final Trie trie;
    private final long[] slots = new long[2 << SLOT_BITS];

    RecentAnswers(Trie trie) {
        this.trie = trie;
    }

    /** Does what {@link Trie#advance} does. */
    float advance(int[] state, int at, int word) {
        // The 1 keeps every question from fitting an empty slot.
        long question = ((long) state[at] << Integer.SIZE) | (word + 1);
        int slot = 2 * (int) ((question * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
        long answer = slots[slot + 1];
        if (slots[slot] == (question ^ (answer * GOLDEN_RATIO))) {
            state[at] = (int) answer;
            return Float.intBitsToFloat((int) (answer >>> Integer.SIZE));
        }
        float logProbability = trie.advance(state, at, word);
        answer = ((long) Float.floatToRawIntBits(logProbability) << Integer.SIZE) | state[at];
        slots[slot] = question ^ (answer * GOLDEN_RATIO);
        slots[slot + 1] = answer;
        return logProbability;
    }
}
