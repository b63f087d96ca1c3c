package bravo.mt.decoder;

import java.util.Arrays;

/**
 * A priority queue of the cube cells that are not yet scored, highest first. A binary heap that allocates only to grow.
 */
final class CellQueue {
    private static final int FIRST_CAPACITY = 256;
    private static final int FIELDS = 3;

    private double[] priorities = new double[FIRST_CAPACITY];

    /** For each heap entry, the index in {@link #fields} of its cell's cube, row and column. */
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

    double priority() {
        return priorities[0];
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

    void add(double priority, int cube, int row, int column) {
        if (added == cells.length) {
            priorities = Arrays.copyOf(priorities, 2 * added);
            cells = Arrays.copyOf(cells, 2 * added);
            fields = Arrays.copyOf(fields, 2 * FIELDS * added);
        }
        int cell = FIELDS * added++;
        fields[cell] = cube;
        fields[cell + 1] = row;
        fields[cell + 2] = column;
        int at = size++;
        for (int parent = (at - 1) / 2; at > 0 && priorities[parent] < priority; at = parent, parent = (at - 1) / 2) {
            set(at, priorities[parent], cells[parent]);
        }
        set(at, priority, cell);
    }

    /** Removes the first cell. */
    void remove() {
        size--;
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            if (child + 1 < size && priorities[child + 1] > priorities[child]) {
                child++;
            }
            if (priorities[child] <= priorities[size]) {
                break;
            }
            set(at, priorities[child], cells[child]);
        }
        set(at, priorities[size], cells[size]);
    }

    private void set(int at, double priority, int cell) {
        priorities[at] = priority;
        cells[at] = cell;
    }
}
