package bravo.mt.lm.store;

import bravo.mt.api.store.MappedBits;
import bravo.mt.api.store.StoredInput;
import java.io.IOException;

/** The mapped n-grams of one length, by their index in lexicographic order. */
final class TrieLevel {
    static final int ABSENT = -1;
    /** First followers are stored as offsets from that of a block of 2 to this power n-grams. */
    static final int BLOCK_SHIFT = 8;

    private static final int CACHE_LINE_BITS = 512;

    private final int count;
    private final int wordWidth;
    private final int offsetWidth;
    private final int linkWidth;
    private final ValueCode probabilities;
    private final ValueCode backOffs;
    private final int[] blockFollowers;
    private final MappedBits entries;
    private final FollowerIndex followerIndex;

    private final int wordAt;
    private final int probabilityAt;
    private final int backOffAt;
    private final long entryWidth;

    TrieLevel(StoredInput in) throws IOException {
        count = in.readInt();
        wordWidth = in.readInt();
        offsetWidth = in.readInt();
        linkWidth = in.readInt();
        probabilities = ValueCode.read(in);
        backOffs = ValueCode.read(in);
        blockFollowers = in.readInts();
        entries = in.mapBits();
        followerIndex = new FollowerIndex(in);
        wordAt = offsetWidth + linkWidth;
        probabilityAt = wordAt + wordWidth;
        backOffAt = probabilityAt + probabilities.width();
        entryWidth = (long) backOffAt + backOffs.width();
    }

    int count() {
        return count;
    }

    /** The index in the next level where this n-gram's followers start, and those of the one before it end. */
    int firstFollower(int index) {
        return blockFollowers[index >>> BLOCK_SHIFT] + field(index, 0, offsetWidth);
    }

    /** The number of the n-gram's longest stored proper suffix or, in the highest order, of the state after it. */
    int link(int index) {
        return field(index, offsetWidth, linkWidth);
    }

    int word(int index) {
        return field(index, wordAt, wordWidth);
    }

    float logProbability(int index) {
        return probabilities.decode(field(index, probabilityAt, probabilities.width()));
    }

    float logBackOff(int index) {
        return backOffs.decode(field(index, backOffAt, backOffs.width()));
    }

    FollowerIndex followerIndex() {
        return followerIndex;
    }

    /** Prefetches the cache lines of some entries, and of the field that ends the last one's followers. */
    void request(int from, int entryCount, Prefetcher prefetcher) {
        long end = (from + entryCount) * entryWidth + offsetWidth;
        for (long bit = from * entryWidth; bit < end; bit += CACHE_LINE_BITS) {
            prefetcher.request(entries, bit);
        }
        prefetcher.request(entries, end);
    }

    private int field(int index, int at, int width) {
        return (int) entries.get(index * entryWidth + at, width);
    }
}
