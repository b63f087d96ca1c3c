package bravo.mt.lm.estimate;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.Arrays;

/**
 * The n-grams of one length. Each tape has an entry for every n-gram, pruned or not, in lexicographic order. So the
 * followers of an n-gram stand together in the next level, and all levels together are a trie. On a cluster,
 * a level holds only the n-grams that start with a range of words.
 */
final class Level {
    /** The last word, and the number of followers. */
    final Tape trie;
    /** Twice the count, plus 1 if the n-gram is pruned. */
    final Tape counts;
    /** The number of distinct words that precede the n-gram, and those words. The highest level has none. */
    final Tape predecessors;
    /** The interpolated probability, or NaN if the n-gram is pruned. */
    final Tape probabilities;
    /** The logarithm of the back-off weight. The highest level has none. */
    final Tape logBackOffs;
    /** How many of the n-grams start with each word of the range. */
    final int[] sizeByFirstWord;

    Level(Scratch scratch, int words) throws IOException {
        trie = scratch.newTape();
        counts = scratch.newTape();
        predecessors = scratch.newTape();
        probabilities = scratch.newTape();
        logBackOffs = scratch.newTape();
        sizeByFirstWord = new int[words];
    }

    /** Takes the probability of an n-gram, as that of the suffix of a longer one that starts with the given word. */
    interface Hand {
        void take(int firstWord, float probability);
    }

    /** Deals each n-gram's probability out to its predecessors, in the order of the n-grams. */
    void deal(Hand hand) {
        Tape.Reader values = probabilities.reader();
        Tape.Reader before = predecessors.reader();
        for (int left = size(); left > 0; left--) {
            float probability = values.nextFloat();
            for (int words = before.next(); words > 0; words--) {
                hand.take(before.next(), probability);
            }
        }
    }

    /** How many of the n-grams have each count. */
    Long2LongMap countsOfCounts() {
        Long2LongOpenHashMap tally = new Long2LongOpenHashMap();
        Tape.Reader entries = counts.reader();
        for (int left = size(); left > 0; left--) {
            tally.addTo(count(entries.next()), 1);
        }
        return tally;
    }

    static int entry(int count, boolean pruned) {
        return count << 1 | (pruned ? 1 : 0);
    }

    static int count(int entry) {
        return entry >>> 1;
    }

    static boolean isPruned(int entry) {
        return (entry & 1) != 0;
    }

    int size() {
        return Arrays.stream(sizeByFirstWord).sum();
    }
}
