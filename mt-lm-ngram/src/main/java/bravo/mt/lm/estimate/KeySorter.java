package bravo.mt.lm.estimate;

import java.util.Arrays;

/** Sorts longs by the word in their upper half: short ranges by insertion, and the rest a byte at a time. */
final class KeySorter {
    private static final int SHORT_RANGE = 40;
    private static final int DIGITS = 1 << Byte.SIZE;

    private final long[] spare;
    private final int[] next = new int[DIGITS];
    private final int bits;

    KeySorter(int longestRange, int ids) {
        spare = new long[longestRange];
        bits = Long.SIZE - Integer.numberOfLeadingZeros(ids - 1);
    }

    static int word(long key) {
        return (int) (key >>> 32);
    }

    void sort(long[] keys, int from, int to) {
        if (to - from <= SHORT_RANGE) {
            insertionSort(keys, from, to);
        } else {
            radixSort(keys, from, to);
        }
    }

    private static void insertionSort(long[] keys, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long key = keys[i];
            int at = i;
            for (; at > from && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
    }

    private void radixSort(long[] keys, int from, int to) {
        for (int shift = Integer.SIZE; shift < bits; shift += 2 * Byte.SIZE) {
            distribute(keys, from, spare, 0, to - from, shift);
            if (shift + Byte.SIZE < bits) {
                distribute(spare, 0, keys, from, to - from, shift + Byte.SIZE);
            } else {
                System.arraycopy(spare, 0, keys, from, to - from);
            }
        }
    }

    private void distribute(long[] source, int from, long[] target, int at, int length, int shift) {
        Arrays.fill(next, 0);
        for (int i = from; i < from + length; i++) {
            next[(int) (source[i] >>> shift) & (DIGITS - 1)]++;
        }
        for (int digit = 0, sum = at; digit < DIGITS; digit++) {
            int size = next[digit];
            next[digit] = sum;
            sum += size;
        }
        for (int i = from; i < from + length; i++) {
            target[next[(int) (source[i] >>> shift) & (DIGITS - 1)]++] = source[i];
        }
    }
}
