package bravo.mt.lm.store;

import bravo.mt.api.text.Vocabulary;

/**
 * Prefetches the memory that a batch of independent queries, one in each <em>lane</em>, is about to read: first all
 * histories, then their followers, then the hash slots. The cache misses of the queries thus overlap.
 */
final class QueryPrefetcher {
    private final NgramTrie trie;
    private final Prefetcher prefetcher = new Prefetcher();
    private final int[] indexes;
    private final int[] lengths;
    private final int[] firsts;
    private final int[] counts;
    /** The queries whose histories have a hash table. */
    private final int[] hashed;

    QueryPrefetcher(NgramTrie trie, int lanes) {
        this.trie = trie;
        indexes = new int[lanes];
        lengths = new int[lanes];
        firsts = new int[lanes];
        counts = new int[lanes];
        hashed = new int[lanes];
    }

    void fetch(int[] states, int[] words, int lanes) {
        if (trie.order() > 1) {
            fetchHistories(states, lanes);
            fetchHashed(words, fetchFollowers(lanes));
        }
    }

    private void fetchHistories(int[] states, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            // The empty history has no entry, and the unknown word's is as cheap a stand-in as any.
            int history = Math.max(states[lane], NgramTrie.unigram(Vocabulary.UNKNOWN));
            int length = trie.length(history);
            lengths[lane] = length;
            indexes[lane] = trie.index(history, length);
            trie.level(length).request(indexes[lane], 1, prefetcher);
        }
        prefetcher.fetch();
    }

    /** Returns the number of histories whose followers are hashed. */
    private int fetchFollowers(int lanes) {
        int many = 0;
        for (int lane = 0; lane < lanes; lane++) {
            TrieLevel level = trie.level(lengths[lane]);
            int index = indexes[lane];
            firsts[lane] = level.firstFollower(index);
            counts[lane] = level.firstFollower(index + 1) - firsts[lane];
            if (counts[lane] < FollowerIndex.MIN_FOLLOWERS) {
                followers(lane).request(firsts[lane], counts[lane], prefetcher);
            } else {
                followers(lane).followerIndex().requestDirectory(firsts[lane], prefetcher);
                hashed[many++] = lane;
            }
        }
        prefetcher.fetch();
        return many;
    }

    private void fetchHashed(int[] words, int many) {
        for (int i = 0; i < many; i++) {
            int lane = hashed[i];
            followers(lane).followerIndex().requestSlot(firsts[lane], counts[lane], words[lane], prefetcher);
        }
        prefetcher.fetch();
        for (int i = 0; i < many; i++) {
            int lane = hashed[i];
            TrieLevel level = followers(lane);
            level.request(level.followerIndex().guess(firsts[lane], counts[lane], words[lane]), 1, prefetcher);
        }
        prefetcher.fetch();
    }

    private TrieLevel followers(int lane) {
        return trie.level(lengths[lane] + 1);
    }
}
