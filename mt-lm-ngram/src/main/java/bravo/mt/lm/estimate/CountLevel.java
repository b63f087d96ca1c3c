package bravo.mt.lm.estimate;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.Arrays;

/**
 * The counts and probabilities of the n-grams of one length, on disk. Each file has an entry for every n-gram, pruned
 * or not, in lexicographic order. So the followers of an n-gram (its extensions by one word) are adjacent in the next
 * level, and all levels together are a trie. On a cluster, a level holds only the n-grams whose first word is in one
 * range.
 */
final class CountLevel {
    /** The last word, and the number of followers. */
    final ScratchFile trie;
    /** Twice the count, plus 1 if the n-gram is pruned. */
    final ScratchFile counts;
    /** The number of distinct words that precede the n-gram, and those words. The highest level has none. */
    final ScratchFile predecessors;
    /** The interpolated probability, or NaN if the n-gram is pruned. */
    final ScratchFile probabilities;
    /** The logarithm of the back-off weight. The highest level has none. */
    final ScratchFile logBackOffs;
    /** How many of the n-grams start with each word of the range. */
    final int[] sizeByFirstWord;

    CountLevel(ScratchSpace scratch, int words) throws IOException {
        trie = scratch.newFile();
        counts = scratch.newFile();
        predecessors = scratch.newFile();
        probabilities = scratch.newFile();
        logBackOffs = scratch.newFile();
        sizeByFirstWord = new int[words];
    }

    /** Receives the probability of an n-gram g, for interpolating the longer n-gram "firstWord g". */
    interface SuffixReceiver {
        void take(int firstWord, float probability);
    }

    /** Gives the receiver each n-gram's probability once for every word that precedes it, in lexicographic order. */
    void forEachPredecessor(SuffixReceiver receiver) {
        ScratchFile.Reader values = probabilities.reader();
        ScratchFile.Reader before = predecessors.reader();
        for (int left = size(); left > 0; left--) {
            float probability = values.readFloat();
            for (int words = before.readVarInt(); words > 0; words--) {
                receiver.take(before.readVarInt(), probability);
            }
        }
    }

    /** How many of the n-grams have each count. */
    Long2LongMap countsOfCounts() {
        Long2LongOpenHashMap tally = new Long2LongOpenHashMap();
        ScratchFile.Reader entries = counts.reader();
        for (int left = size(); left > 0; left--) {
            tally.addTo(count(entries.readVarInt()), 1);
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
