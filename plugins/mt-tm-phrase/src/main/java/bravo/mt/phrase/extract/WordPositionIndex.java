package bravo.mt.phrase.extract;

import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;

/** The positions of each word of a side. */
final class WordPositionIndex {
    private final AlignedSide side;
    /** Word {@code w} stands at {@code positions[starts[w]..starts[w + 1])}. */
    private final int[] positions;

    private final int[] starts;
    private final WordBlocks blocks;

    WordPositionIndex(AlignedSide side) {
        this.side = side;
        starts = new int[side.vocabularySize() + 1];
        for (int position = 0; position < side.size(); position++) {
            if (side.word(position) > Vocabulary.UNKNOWN) {
                starts[side.word(position)]++;
            }
        }
        blocks = WordBlocks.of(Arrays.stream(starts).asLongStream().toArray());
        Arrays.parallelPrefix(starts, Integer::sum);
        positions = new int[starts[starts.length - 1]];
        for (int position = side.size() - 1; position >= 0; position--) {
            if (side.word(position) > Vocabulary.UNKNOWN) {
                positions[--starts[side.word(position)]] = position;
            }
        }
    }

    WordBlocks blocks() {
        return blocks;
    }

    boolean has(int word) {
        return starts[word + 1] > starts[word];
    }

    PhraseOccurrences occurrences(int word) {
        long[] found = new long[starts[word + 1] - starts[word]];
        Arrays.setAll(found, i -> positions[starts[word] + i]);
        return new PhraseOccurrences(side, found, 0, found.length, 1);
    }
}
