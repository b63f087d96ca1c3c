package bravo.mt.phrase.extract;

import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The positions of each word of a side, with the words dealt into blocks that can be worked on apart. */
final class WordIndex {
    private static final int BLOCK_POSITIONS = 1 << 15;

    private final Side side;
    /** Word {@code w} stands at {@code positions[starts[w]..starts[w + 1])}. */
    private final int[] positions;

    private final int[] starts;
    private final List<int[]> blocks = new ArrayList<>();

    WordIndex(Side side) {
        this.side = side;
        starts = new int[side.vocabularySize() + 1];
        for (int position = 0; position < side.size(); position++) {
            if (side.word(position) > Vocabulary.UNKNOWN) {
                starts[side.word(position)]++;
            }
        }
        deal(starts);
        Arrays.parallelPrefix(starts, Integer::sum);
        positions = new int[starts[starts.length - 1]];
        for (int position = side.size() - 1; position >= 0; position--) {
            if (side.word(position) > Vocabulary.UNKNOWN) {
                positions[--starts[side.word(position)]] = position;
            }
        }
    }

    /** The commonest words come first, so that blocks that are worked on together take about as long. */
    private void deal(int[] frequencies) {
        int[] words = IntStream.range(0, frequencies.length)
                .filter(word -> frequencies[word] > 0)
                .toArray();
        IntArrays.stableSort(words, (a, b) -> Integer.compare(frequencies[b], frequencies[a]));
        int from = 0;
        int size = 0;
        for (int i = 0; i < words.length; i++) {
            size += frequencies[words[i]];
            if (size >= BLOCK_POSITIONS || i == words.length - 1) {
                blocks.add(Arrays.copyOfRange(words, from, i + 1));
                from = i + 1;
                size = 0;
            }
        }
    }

    int blocks() {
        return blocks.size();
    }

    int[] words(int block) {
        return blocks.get(block);
    }

    Occurrences occurrences(int word) {
        long[] found = new long[starts[word + 1] - starts[word]];
        Arrays.setAll(found, i -> positions[starts[word] + i]);
        return new Occurrences(side, found, 0, found.length, 1);
    }
}
