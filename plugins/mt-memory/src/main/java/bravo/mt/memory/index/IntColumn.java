package bravo.mt.memory.index;

import java.util.function.IntPredicate;

/** An array of numbers that are not negative, in memory or in a mapped file. */
interface IntColumn {
    int size();

    int get(int index);

    /** Copies {@code count} values to the start of an array. */
    void copy(int from, int count, int[] into);

    /** The first index in {@code [from, to)} that passes a test which all later ones pass too; else {@code to}. */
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
