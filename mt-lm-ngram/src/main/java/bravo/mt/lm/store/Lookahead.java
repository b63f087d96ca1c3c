package bravo.mt.lm.store;

import bravo.mt.api.text.Vocabulary;

/** Fetches what several independent queries are about to read, stage by stage, so that their misses overlap. */
final class Lookahead {
    private final Trie trie;
    private final Prefetcher prefetcher = new Prefetcher();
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
        if (trie.order() > 1) {
            fetchHistories(lanes);
            fetchHashed(words, fetchFollowers(lanes));
        }
    }

    private void fetchHistories(int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            // The empty history has no entry, and the unknown word's is as cheap a stand-in as any.
            histories[lane] = Math.max(histories[lane], Trie.unigram(Vocabulary.UNKNOWN));
            int length = trie.length(histories[lane]);
            lengths[lane] = length;
            trie.level(length).request(trie.index(histories[lane], length), 1, prefetcher);
        }
        prefetcher.fetch();
    }

    /** Returns the number of histories whose followers are hashed. */
    private int fetchFollowers(int lanes) {
        int many = 0;
        for (int lane = 0; lane < lanes; lane++) {
            Level level = trie.level(lengths[lane]);
            int index = trie.index(histories[lane], lengths[lane]);
            firsts[lane] = level.firstFollower(index);
            counts[lane] = level.firstFollower(index + 1) - firsts[lane];
            if (counts[lane] < FollowerIndex.MANY) {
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
            Level level = followers(lane);
            level.request(level.followerIndex().guess(firsts[lane], counts[lane], words[lane]), 1, prefetcher);
        }
        prefetcher.fetch();
    }

    private Level followers(int lane) {
        return trie.level(lengths[lane] + 1);
    }
}
