package bravo.mt.lm.estimate;

import java.util.List;

/**
 * Writes down all n-grams that start with one word. The occurrences of an n-gram are a range of {@code keys}; sorting
 * the range by the next word splits it into the ranges of the n-gram's followers. For one thread.
 */
final class OccurrenceSorter {
    private final PaddedText text;
    private final int[] words;
    private final CountWriter[] outputs;
    /** The position at which an occurrence starts in the lower half, and the word last sorted by in the upper. */
    private final long[] keys;

    private final KeySorter sorter;
    private final boolean[] seen;
    private final int[] predecessors;
    private int firstWord;

    OccurrenceSorter(PaddedText text, NgramEstimator settings, List<CountLevel> levels, int mostOccurrences) {
        this.text = text;
        words = text.words;
        outputs = CountWriter.of(levels, settings, text.start, 0);
        keys = new long[mostOccurrences];
        sorter = new KeySorter(mostOccurrences, text.ids());
        seen = new boolean[text.ids()];
        predecessors = new int[text.ids() + 1];
    }

    /** The approximate memory that a sorter takes if it is flushed after this many occurrences. */
    static long bytes(long occurrences, int ids, int order) {
        return occurrences * (2 * Long.BYTES + 6L * order) + 5L * ids;
    }

    /** Counts the n-grams that start at {@code positions[from..to)}, which are all that hold the word. */
    void count(int word, int[] positions, int from, int to) {
        firstWord = word;
        for (int i = from; i < to; i++) {
            keys[i - from] = positions[i];
        }
        visit(1, word, 0, to - from);
    }

    /** Appends what was counted to the levels. */
    void flush() {
        for (CountWriter output : outputs) {
            output.flush();
        }
    }

    private void visit(int length, int lastWord, int from, int to) {
        CountWriter output = outputs[length - 1];
        int distinct = 0;
        int followers = 0;
        if (length < outputs.length) {
            distinct = firstWord == text.start ? 0 : findPredecessors(from, to);
            output.addPredecessors(predecessors, distinct, seen);
            followers = lastWord == text.end ? 0 : visitFollowers(length, from, to);
        }
        output.add(firstWord, lastWord, to - from, distinct, followers);
    }

    private int visitFollowers(int length, int from, int to) {
        for (int i = from; i < to; i++) {
            int position = (int) keys[i];
            keys[i] = (long) words[position + length] << 32 | position;
        }
        sorter.sort(keys, from, to);
        int followers = 0;
        for (int first = from; first < to; followers++) {
            int word = KeySorter.word(keys[first]);
            int last = first + 1;
            while (last < to && KeySorter.word(keys[last]) == word) {
                last++;
            }
            visit(length + 1, word, first, last);
            first = last;
        }
        return followers;
    }

    private int findPredecessors(int from, int to) {
        int distinct = 0;
        // No branch depends on the word, so that many reads of the text can be under way at once.
        for (int i = from; i < to; i++) {
            int word = words[(int) keys[i] - 1];
            predecessors[distinct] = word;
            distinct += seen[word] ? 0 : 1;
            seen[word] = true;
        }
        return distinct;
    }
}
