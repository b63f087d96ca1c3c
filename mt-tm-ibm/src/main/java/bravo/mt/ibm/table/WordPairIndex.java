package bravo.mt.ibm.table;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Gives each pair of a target word and a source word that may translate it a cell, by which flat arrays of counts and
 * probabilities are indexed. A target word's cells are an open-addressed row, half of it empty.
 */
public final class WordPairIndex {
    /** The cell of a pair that is not held, and the source word of an empty cell. */
    public static final int NONE = -1;

    /** The row of word {@code target} is {@code sources[starts[target]..starts[target + 1])}. */
    private final int[] starts;

    private final int[] sources;

    private WordPairIndex(int[] starts, int[] sources) {
        this.starts = starts;
        this.sources = sources;
    }

    /** Holds, for each target word, the distinct source words that are listed for it. */
    public static WordPairIndex of(List<int[]> rows) {
        int[] starts = new int[rows.size() + 1];
        for (int target = 0; target < rows.size(); target++) {
            starts[target + 1] = Math.addExact(starts[target], rows.get(target).length * 2 + 1);
        }
        WordPairIndex pairs = new WordPairIndex(starts, new int[starts[rows.size()]]);
        Arrays.fill(pairs.sources, NONE);
        for (int target = 0; target < rows.size(); target++) {
            for (int source : rows.get(target)) {
                pairs.sources[pairs.probe(source, target)] = source;
            }
        }
        return pairs;
    }

    /** The number of target words. */
    public int rows() {
        return starts.length - 1;
    }

    /** The number of cells, the empty ones included. */
    public int cells() {
        return sources.length;
    }

    /** A pair's cell, or {@link #NONE}. */
    public int cell(int source, int target) {
        int cell = probe(source, target);
        return sources[cell] == NONE ? NONE : cell;
    }

    /** The first cell of a word's row, which ends where the next word's starts. */
    int start(int target) {
        return starts[target];
    }

    int source(int cell) {
        return sources[cell];
    }

    void write(StoredOutput out) throws IOException {
        out.writeInts(starts);
        out.writeInts(sources);
    }

    static WordPairIndex read(StoredInput in) throws IOException {
        return new WordPairIndex(in.readInts(), in.readInts());
    }

    private int probe(int source, int target) {
        int start = starts[target];
        int end = starts[target + 1];
        int cell = start + (int) ((Integer.toUnsignedLong(source * 0x9e3779b9) * (end - start)) >>> 32);
        while (sources[cell] != source && sources[cell] != NONE) {
            cell = cell + 1 == end ? start : cell + 1;
        }
        return cell;
    }
}
