package bravo.mt.lm.estimate;

import java.io.IOException;
import java.util.Arrays;

/**
 * The n-grams of one length. Each tape has an entry for every n-gram, pruned or not, in lexicographic order. So the
 * followers of an n-gram stand together in the next level, and all levels together are a trie.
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
    /** How many of the n-grams start with each word. */
    final int[] sizeByFirstWord;

    Level(Scratch scratch, int words) throws IOException {
        trie = scratch.newTape();
        counts = scratch.newTape();
        predecessors = scratch.newTape();
        probabilities = scratch.newTape();
        logBackOffs = scratch.newTape();
        sizeByFirstWord = new int[words];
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
