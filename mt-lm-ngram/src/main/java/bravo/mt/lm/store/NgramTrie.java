package bravo.mt.lm.store;

import bravo.mt.api.store.StoredInput;
import java.io.IOException;

/** The memory-mapped levels of a model, and the back-off query. An n-gram's number is also the state after it. */
final class NgramTrie extends LinkedTrie<RuntimeException> {
    /** By length, from 1. */
    private final TrieLevel[] levels;

    NgramTrie(StoredInput in) throws IOException {
        super(in.readInt());
        levels = new TrieLevel[order + 1];

        for (int length = 1; length <= order; length++) {
            levels[length] = new TrieLevel(in);
            firstNumbers[length] = length == 1 ? unigram(0) : firstNumbers[length - 1] + levels[length - 1].count();
        }
    }

    int order() {
        return order;
    }

    TrieLevel level(int length) {
        return levels[length];
    }

    /** Returns the logarithm of a word's probability, and moves the state past it. */
    float advance(int[] state, int at, int word) {
        float logBackOff = 0;
        for (int history = state[at]; history != EMPTY; ) {
            int length = length(history);
            int index = index(history, length);
            TrieLevel level = levels[length];
            int follower = find(length, index, word);
            if (follower != TrieLevel.ABSENT) {
                state[at] = length + 1 < order ? minimalState(length + 1, follower) : levels[order].link(follower);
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
        return order == 1 ? EMPTY : minimalState(1, word);
    }

    private int find(int length, int history, int word) {
        int from = levels[length].firstFollower(history);
        int count = levels[length].firstFollower(history + 1) - from;
        TrieLevel followers = levels[length + 1];
        return count >= FollowerIndex.MIN_FOLLOWERS
                ? followers.followerIndex().find(followers, from, count, word)
                : binarySearch(length + 1, from, count, word);
    }

    @Override
    int word(int length, int index) {
        return levels[length].word(index);
    }

    @Override
    int firstFollower(int length, int index) {
        return levels[length].firstFollower(index);
    }

    @Override
    int suffix(int length, int index) {
        return levels[length].link(index);
    }

    @Override
    boolean hasBackOff(int length, int index) {
        return levels[length].logBackOff(index) != 0;
    }
}
