package bravo.mt.lm.store;

import bravo.mt.api.store.StoredInput;
import java.io.IOException;

/** The levels of a model, and the walks along their links. N-grams go by their numbers, which are also the states. */
final class Trie {
    /** The n-gram of no words. */
    static final int EMPTY = 0;

    private final int order;
    /** By length, from 1. */
    private final Level[] levels;

    private final int[] firstNumbers;

    Trie(StoredInput in, int pieceBytes) throws IOException {
        order = in.readInt();
        levels = new Level[order + 1];
        firstNumbers = new int[order + 1];
        for (int length = 1; length <= order; length++) {
            levels[length] = new Level(in, pieceBytes);
            firstNumbers[length] = length == 1 ? unigram(0) : firstNumbers[length - 1] + levels[length - 1].count();
        }
    }

    static int unigram(int word) {
        return 1 + word;
    }

    int order() {
        return order;
    }

    Level level(int length) {
        return levels[length];
    }

    /** The length of an n-gram that is neither empty nor of the highest order. */
    int length(int ngram) {
        int length = 1;
        for (int longer = 2; longer < order; longer++) {
            length += (firstNumbers[longer] - 1 - ngram) >>> 31;
        }
        return length;
    }

    int index(int ngram, int length) {
        return ngram - firstNumbers[length];
    }

    /** Returns the logarithm of a word's probability, and moves the state past it. */
    float advance(int[] state, int at, int word) {
        float logBackOff = 0;
        for (int history = state[at]; history != EMPTY; ) {
            int length = length(history);
            int index = index(history, length);
            Level level = levels[length];
            int follower = find(length, index, word);
            if (follower != Level.ABSENT) {
                state[at] = length + 1 < order ? shortest(length + 1, follower) : levels[order].link(follower);
                return logBackOff + levels[length + 1].logProbability(follower);
            }
            logBackOff += level.logBackOff(index);
            history = level.link(index);
        }
        state[at] = stateAfter(word);
        return logBackOff + levels[1].logProbability(word);
    }

    /** The state after a word whose history does not matter. */
    int stateAfter(int word) {
        return order == 1 ? EMPTY : shortest(1, word);
    }

    private int find(int length, int history, int word) {
        int from = levels[length].firstFollower(history);
        return levels[length + 1].find(from, levels[length].firstFollower(history + 1) - from, word);
    }

    /** An n-gram with no follower and no back-off has the same future as its suffix, which stands for it. */
    private int shortest(int longestLength, int longestIndex) {
        int length = longestLength;
        int index = longestIndex;
        while (true) {
            Level level = levels[length];
            if (level.firstFollower(index) != level.firstFollower(index + 1) || level.logBackOff(index) != 0) {
                return firstNumbers[length] + index;
            }
            int suffix = level.link(index);
            if (suffix == EMPTY) {
                return EMPTY;
            }
            length = length(suffix);
            index = index(suffix, length);
        }
    }
}
