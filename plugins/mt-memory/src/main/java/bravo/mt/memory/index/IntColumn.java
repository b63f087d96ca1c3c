package bravo.mt.memory.index;

import java.util.function.IntPredicate;

/** A read-only array of non-negative ints, on the heap or in a memory-mapped file. */
interface IntColumn {
    int size();

    int get(int index);

    /** Copies {@code count} values to the start of an array. */
    void copy(int from, int count, int[] into);

    /** Binary search: the first index in {@code [from, to)} that passes a monotone test, or else {@code to}. */
    static int first(int from, int to, IntPredicate test) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    static IntColumn of(int[] values) {
        return new IntColumn() {
            @Override
            public int size() {
                return values.length;
            }

            @Override
            public int get(int index) {
                return values[index];
            }

            @Override
            public void copy(int from, int count, int[] into) {
                System.arraycopy(values, from, into, 0, count);
            }
        };
    }
}
