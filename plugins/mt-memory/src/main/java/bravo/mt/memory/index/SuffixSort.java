package bravo.mt.memory.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Sorts suffixes by prefix doubling, after Larsson and Sadakane. Every end of a sentence ranks apart from the others,
 * so the rounds are as many as the logarithm of the longest repeated sentence's length.
 */
final class SuffixSort {
    private final int[] suffixes;
    /** For each position, where its group starts in {@link #suffixes}. A group's suffixes are equal so far. */
    private final int[] ranks;

    private IntArrayList unsorted = new IntArrayList();
    private long[] scratch = new long[0];

    private SuffixSort(int size) {
        suffixes = new int[size];
        ranks = new int[size];
    }

    /** The start of each id's bucket in a counting sort; the last entry is the number of ids. */
    static int[] buckets(int[] ids, int alphabet) {
        int[] starts = new int[alphabet + 1];
        for (int id : ids) {
            starts[id + 1]++;
        }
        for (int id = 0; id < alphabet; id++) {
            starts[id + 1] += starts[id];
        }
        return starts;
    }

    /** The positions of a text that ends with {@link SentenceColumns#END}, in the order of their suffixes. */
    static int[] sort(int[] text, int[] buckets) {
        SuffixSort sort = new SuffixSort(text.length);
        int[] next = buckets.clone();
        for (int position = 0; position < text.length; position++) {
            int id = text[position];
            sort.ranks[position] = id == SentenceColumns.END ? next[id] : buckets[id];
            sort.suffixes[next[id]++] = position;
        }
        for (int id = 1; id + 1 < buckets.length; id++) {
            sort.keep(buckets[id], buckets[id + 1]);
        }
        for (int depth = 1; !sort.unsorted.isEmpty(); depth *= 2) {
            IntArrayList groups = sort.unsorted;
            sort.unsorted = new IntArrayList();
            for (int i = 0; i < groups.size(); i += 2) {
                sort.split(groups.getInt(i), groups.getInt(i + 1), depth);
            }
        }
        return sort.suffixes;
    }

    private void split(int from, int to, int depth) {
        int size = to - from;
        if (scratch.length < size) {
            scratch = new long[size];
        }
        for (int i = 0; i < size; i++) {
            scratch[i] = (long) ranks[suffixes[from + i] + depth] << 32 | suffixes[from + i];
        }
        Arrays.sort(scratch, 0, size);
        int group = from;
        for (int i = 0; i < size; i++) {
            if (i > 0 && scratch[i] >>> 32 != scratch[i - 1] >>> 32) {
                keep(group, from + i);
                group = from + i;
            }
            suffixes[from + i] = (int) scratch[i];
            ranks[(int) scratch[i]] = group;
        }
        keep(group, to);
    }

    private void keep(int from, int to) {
        if (to - from > 1) {
            unsorted.add(from);
            unsorted.add(to);
        }
    }
}
