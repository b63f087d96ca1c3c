package bravo.mt.decoder;

import java.util.Arrays;

/** The cells of cubes that wait to be scored, the most promising first. A binary heap that allocates only to grow. */
final class CellQueue {
    private static final int FIRST_CAPACITY = 256;
    private static final int FIELDS = 3;

    private double[] promises = new double[FIRST_CAPACITY];

    /** Beside each promise, where its cell's cube, row and column stand in {@link #fields}. */
    private int[] cells = new int[FIRST_CAPACITY];

    private int[] fields = new int[FIELDS * FIRST_CAPACITY];
    private int size;
    private int added;

    void clear() {
        size = 0;
        added = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    double promise() {
        return promises[0];
    }

    int cube() {
        return fields[cells[0]];
    }

    int row() {
        return fields[cells[0] + 1];
    }

    int column() {
        return fields[cells[0] + 2];
    }

    void add(double promise, int cube, int row, int column) {
        if (added == cells.length) {
            promises = Arrays.copyOf(promises, 2 * added);
            cells = Arrays.copyOf(cells, 2 * added);
            fields = Arrays.copyOf(fields, 2 * FIELDS * added);
        }
        int cell = FIELDS * added++;
        fields[cell] = cube;
        fields[cell + 1] = row;
        fields[cell + 2] = column;
        int at = size++;
        for (int parent = (at - 1) / 2; at > 0 && promises[parent] < promise; at = parent, parent = (at - 1) / 2) {
            set(at, promises[parent], cells[parent]);
        }
        set(at, promise, cell);
    }

    /** Removes the first cell. */
    void remove() {
        size--;
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            if (child + 1 < size && promises[child + 1] > promises[child]) {
                child++;
            }
            if (promises[child] <= promises[size]) {
                break;
            }
            set(at, promises[child], cells[child]);
        }
        set(at, promises[size], cells[size]);
    }

    private void set(int at, double promise, int cell) {
        promises[at] = promise;
        cells[at] = cell;
    }
}
