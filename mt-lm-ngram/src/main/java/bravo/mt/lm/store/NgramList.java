package bravo.mt.lm.store;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** N-grams of one length, in flat arrays. */
final class NgramList {
    private final int length;
    /** A column for each position. */
    private final IntArrayList[] words;

    private final FloatArrayList logProbabilities = new FloatArrayList();
    private final FloatArrayList logBackOffs = new FloatArrayList();

    NgramList(int length) {
        this.length = length;
        words = new IntArrayList[length];
        Arrays.setAll(words, i -> new IntArrayList());
    }

    int size() {
        return logProbabilities.size();
    }

    void add(int[] ngram, float logProbability, float logBackOff) {
        for (int i = 0; i < length; i++) {
            words[i].add(ngram[i]);
        }
        logProbabilities.add(logProbability);
        logBackOffs.add(logBackOff);
    }

    void copyWords(int index, int[] into) {
        for (int i = 0; i < length; i++) {
            into[i] = words[i].getInt(index);
        }
    }

    float logProbability(int index) {
        return logProbabilities.getFloat(index);
    }

    float logBackOff(int index) {
        return logBackOffs.getFloat(index);
    }

    /** Compares an n-gram of the list with the one that starts at {@code other[from]}. */
    int compare(int index, int[] other, int from) {
        int difference = 0;
        for (int i = 0; i < length && difference == 0; i++) {
            difference = words[i].getInt(index) - other[from + i];
        }
        return difference;
    }

    /** In a sorted list, the index of the n-gram that starts at {@code ngram[from]}, or {@link TrieLevel#ABSENT}. */
    int find(int[] ngram, int from) {
        int low = 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (compare(middle, ngram, from) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < size() && compare(low, ngram, from) == 0 ? low : TrieLevel.ABSENT;
    }

    /** Sorts lexicographically, by a stable counting sort of each position from the last. */
    void sort(int wordCount) {
        int[] sorted = IntStream.range(0, size()).toArray();
        int[] keys = new int[size()];
        int[] spare = new int[size()];
        for (int position = length - 1; position >= 0; position--) {
            int[] column = words[position].elements();
            int[] starts = new int[wordCount + 1];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = column[sorted[i]];
                starts[column[i] + 1]++;
            }
            Arrays.parallelPrefix(starts, Integer::sum);
            for (int i = 0; i < keys.length; i++) {
                spare[starts[keys[i]]++] = sorted[i];
            }
            System.arraycopy(spare, 0, sorted, 0, spare.length);
        }
        for (IntArrayList column : words) {
            Arrays.setAll(spare, i -> column.getInt(sorted[i]));
            column.setElements(spare);
        }
        for (FloatArrayList column : List.of(logProbabilities, logBackOffs)) {
            float[] unsorted = column.toFloatArray();
            for (int i = 0; i < sorted.length; i++) {
                column.set(i, unsorted[sorted[i]]);
            }
        }
    }
}
