package bravo.mt.lm.store;

import bravo.mt.api.text.Vocabulary;

/**
 * Brings into the cache what several independent queries are about to read. Java has no prefetch, so it loads: each
 * short loop has no load that waits for another query's, and the processor overlaps their misses.
 */
final class Lookahead {
    /** The state and its suffix: a query that backs off reads both, and so does a match of the highest order. */
    private static final int DEPTH = 2;

    private final Trie trie;
    private final int[] histories;
    private final int[] lengths;
    private final int[] firsts;
    private final int[] counts;
    /** The queries whose histories have a hash table. */
    private final int[] hashed;

    Lookahead(Trie trie, int lanes) {
        this.trie = trie;
        histories = new int[lanes];
        lengths = new int[lanes];
        firsts = new int[lanes];
        counts = new int[lanes];
        hashed = new int[lanes];
    }

    void fetch(int[] states, int[] words, int lanes) {
        System.arraycopy(states, 0, histories, 0, lanes);
        for (int depth = 0; depth < Math.min(DEPTH, trie.order() - 1); depth++) {
            fetchHistories(lanes);
            fetchFollowers(words, lanes);
        }
    }

    private void fetchHistories(int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            // The empty history has no entry, and the unknown word's is as cheap a stand-in as any.
            int history = Math.max(histories[lane], Trie.unigram(Vocabulary.UNKNOWN));
            int length = trie.length(history);
            int index = trie.index(history, length);
            Level level = trie.level(length);
            lengths[lane] = length + 1;
            firsts[lane] = level.firstFollower(index);
            counts[lane] = level.firstFollower(index + 1) - firsts[lane];
            histories[lane] = level.link(index);
        }
    }

    private void fetchFollowers(int[] words, int lanes) {
        int many = 0;
        for (int lane = 0; lane < lanes; lane++) {
            hashed[many] = lane;
            many += (FollowerIndex.MANY - 1 - counts[lane]) >>> 31;
        }
        for (int i = 0; i < many; i++) {
            int lane = hashed[i];
            firsts[lane] = trie.level(lengths[lane]).guess(firsts[lane], counts[lane], words[lane]);
            counts[lane] = 1;
        }
        for (int lane = 0; lane < lanes; lane++) {
            Level level = trie.level(lengths[lane]);
            int first = firsts[lane];
            // The sum is stored only so that the compiler keeps the loads.
            firsts[lane] = level.word(first) + level.word(first + counts[lane] / 2) + level.word(first + counts[lane]);
        }
    }
}
