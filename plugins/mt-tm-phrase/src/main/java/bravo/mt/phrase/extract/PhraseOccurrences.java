package bravo.mt.phrase.extract;

import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * All occurrences of one phrase: a range of a suffix array that is sorted a word at a time, as longer phrases are asked
 * for.
 *
 * @param entries a position in the lower half of each, and the word that it is sorted by in the upper
 * @param length the phrase's number of words
 */
record PhraseOccurrences(AlignedSide side, long[] entries, int from, int to, int length) {
    int count() {
        return to - from;
    }

    /** Where an occurrence starts. They are in ascending order until {@link #forEachLonger} is called. */
    int start(int index) {
        return (int) entries[from + index];
    }

    int lastWord() {
        return side.word(start(0) + length - 1);
    }

    /** Visits the phrases that have one more word, by ascending word. The unknown word is part of none. */
    void forEachLonger(Consumer<PhraseOccurrences> visitor) {
        for (int i = from; i < to; i++) {
            int start = (int) entries[i];
            entries[i] = (long) side.word(start + length) << Integer.SIZE | start;
        }
        Arrays.sort(entries, from, to);
        for (int first = from, end = from; first < to; first = end) {
            long word = entries[first] >> Integer.SIZE;
            while (end < to && entries[end] >> Integer.SIZE == word) {
                end++;
            }
            if (word > Vocabulary.UNKNOWN) {
                visitor.accept(new PhraseOccurrences(side, entries, first, end, length + 1));
            }
        }
    }
}
