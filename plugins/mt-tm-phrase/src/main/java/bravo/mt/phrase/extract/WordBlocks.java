package bravo.mt.phrase.extract;

import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Words, split into blocks that can be worked on apart. The commonest come first, so that blocks that are worked on
 * together take about as long. Block {@code b} is {@code ranked[starts[b]..starts[b + 1])}.
 */
@SuppressWarnings("ArrayRecordComponent")
record WordBlocks(int[] ranked, int[] starts) {
    private static final int BLOCK_POSITIONS = 1 << 15;

    static WordBlocks of(long[] frequencies) {
        int[] words = IntStream.range(Vocabulary.UNKNOWN + 1, frequencies.length)
                .filter(word -> frequencies[word] > 0)
                .toArray();
        IntArrays.stableSort(words, (a, b) -> Long.compare(frequencies[b], frequencies[a]));
        return new WordBlocks(words, runs(words.length, i -> frequencies[words[i]], BLOCK_POSITIONS));
    }

    /** Cuts items into runs, each of which ends as soon as it has some size. Returns their starts, and the end. */
    static int[] runs(int items, IntToLongFunction sizes, long enough) {
        IntArrayList starts = IntArrayList.of(0);
        long size = 0;
        for (int i = 0; i < items; i++) {
            size += sizes.applyAsLong(i);
            if (size >= enough || i == items - 1) {
                starts.add(i + 1);
                size = 0;
            }
        }
        return starts.toIntArray();
    }

    int count() {
        return starts.length - 1;
    }

    int[] words(int block) {
        return Arrays.copyOfRange(ranked, starts[block], starts[block + 1]);
    }
}
