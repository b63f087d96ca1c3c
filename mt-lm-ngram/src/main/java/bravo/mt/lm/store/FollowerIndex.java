package bravo.mt.lm.store;

import bravo.mt.api.store.BitOutput;
import bravo.mt.api.store.MappedBits;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;

/**
 * A hash table for each history with at least {@link #MIN_FOLLOWERS} followers, where a binary search would be slow.
 *
 * <p>No two such histories have their first followers in one block of {@code MANY} n-grams, so a directory with 32 bits
 * for each block gives the start of the table, in bytes divided by 4. A table has two slots for each follower, probed
 * linearly. A slot is 0, or holds the follower's rank plus 1 above a few bits of its hash, which spare most absent
 * words a look at the entries.
 */
final class FollowerIndex {
    static final int MIN_FOLLOWERS = 32;

    private static final int CHECK_WIDTH = 4;
    private static final int CHECK_MASK = (1 << CHECK_WIDTH) - 1;
    private static final int UNIT = Integer.SIZE;

    private final MappedBits directory;
    private final MappedBits tables;

    FollowerIndex(StoredInput in) throws IOException {
        directory = in.mapBits();
        tables = in.mapBits();
    }

    /** Indexes the last words of a level, given where each history's followers start. */
    static void write(IntColumnFile firstFollowers, IntColumnFile words, StoredOutput out) throws IOException {
        IntColumnFile.Reader starts = firstFollowers.scan();
        IntArrayList ranges = new IntArrayList();
        long units = 0;
        for (int history = 0; history < firstFollowers.size() - 1; history++) {
            int from = starts.get(history);
            int count = starts.get(history + 1) - from;
            if (count >= MIN_FOLLOWERS) {
                ranges.add(from);
                ranges.add(count);
                units += units(count);
            }
        }
        long blocks = ranges.isEmpty() ? 0 : ranges.getInt(ranges.size() - 2) / MIN_FOLLOWERS + 1;
        out.writeBits(blocks * Integer.SIZE, bits -> writeDirectory(ranges, bits));
        IntColumnFile.Reader lastWords = words.scan();
        out.writeBits(units * UNIT, bits -> {
            for (int i = 0; i < ranges.size(); i += 2) {
                writeTable(lastWords, ranges.getInt(i), ranges.getInt(i + 1), bits);
            }
        });
    }

    /** The index of a word among {@code count} followers that start at {@code from}, or {@link TrieLevel#ABSENT}. */
    int find(TrieLevel level, int from, int count, int word) {
        long table = table(from);
        int width = slotWidth(count);
        int hash = hash(word);
        for (int slot = home(hash, count); ; slot = next(slot, count)) {
            long entry = tables.get(table + (long) slot * width, width);
            if (entry == 0) {
                return TrieLevel.ABSENT;
            }
            int follower = from + (int) (entry >>> CHECK_WIDTH) - 1;
            if (((entry ^ hash) & CHECK_MASK) == 0 && level.word(follower) == word) {
                return follower;
            }
        }
    }

    void requestDirectory(int from, Prefetcher prefetcher) {
        prefetcher.request(directory, directoryBit(from));
    }

    void requestSlot(int from, int count, int word, Prefetcher prefetcher) {
        prefetcher.request(tables, homeBit(from, count, word));
    }

    /** The follower that {@link #find} most likely looks at. */
    int guess(int from, int count, int word) {
        long entry = tables.get(homeBit(from, count, word), slotWidth(count));
        return from + Math.max(0, (int) (entry >>> CHECK_WIDTH) - 1);
    }

    private long homeBit(int from, int count, int word) {
        return table(from) + (long) home(hash(word), count) * slotWidth(count);
    }

    private long table(int from) {
        return directory.get(directoryBit(from), Integer.SIZE) * UNIT;
    }

    private static long directoryBit(int from) {
        return (long) (from / MIN_FOLLOWERS) * Integer.SIZE;
    }

    private static void writeDirectory(IntArrayList ranges, BitOutput bits) throws IOException {
        long start = 0;
        int block = 0;
        for (int i = 0; i < ranges.size(); i += 2) {
            for (; block <= ranges.getInt(i) / MIN_FOLLOWERS; block++) {
                bits.write(start, Integer.SIZE);
            }
            start += units(ranges.getInt(i + 1));
        }
    }

    private static void writeTable(IntColumnFile.Reader words, int from, int count, BitOutput bits) throws IOException {
        long[] slots = new long[2 * count];
        for (int rank = 0; rank < count; rank++) {
            int hash = hash(words.get(from + rank));
            int slot = home(hash, count);
            while (slots[slot] != 0) {
                slot = next(slot, count);
            }
            slots[slot] = ((rank + 1L) << CHECK_WIDTH) | (hash & CHECK_MASK);
        }
        int width = slotWidth(count);
        for (long slot : slots) {
            bits.write(slot, width);
        }
        bits.write(0, (int) (units(count) * UNIT - (long) slots.length * width));
    }

    private static long units(int count) {
        return (2L * count * slotWidth(count) + UNIT - 1) / UNIT;
    }

    private static int slotWidth(int count) {
        return MappedBits.widthOf(count) + CHECK_WIDTH;
    }

    /** Fibonacci hashing, which scatters the consecutive small ids that frequent words have. */
    private static int hash(int word) {
        return word * 0x9e3779b1;
    }

    private static int home(int hash, int count) {
        return (int) ((Integer.toUnsignedLong(hash) * 2 * count) >>> Integer.SIZE);
    }

    private static int next(int slot, int count) {
        return slot + 1 == 2 * count ? 0 : slot + 1;
    }
}
