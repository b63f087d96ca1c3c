package bravo.mt.eval.edit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Edit distances from hypotheses of one length to a reference, by the paths that stay within tercom's band around the
 * diagonal. Time and memory grow linearly with the length.
 */
final class BandedEditDistance {
    private static final int HALF_WIDTH = 25;
    private static final int UNREACHABLE = Integer.MAX_VALUE / 2;

    private final int[] reference;
    /**
     * The first column within the band, for each row. Row i is for i hypothesis words, column j for j reference words.
     */
    private final int[] starts;

    private final int[][] aligned;
    private final int[][] tried;

    /**
     * A cheapest path.
     *
     * @param places for each count of reference words, how many hypothesis words the path has used on reaching it
     * @param wrong the words of the hypothesis that it does not keep
     * @param missing the words of the reference that it does not find
     */
    record Path(int cost, IntList places, BitSet wrong, BitSet missing) {}

    BandedEditDistance(int length, int[] reference) {
        this.reference = reference;
        double slope = (double) reference.length / length;
        int half = slope / 2 > HALF_WIDTH ? (int) Math.ceil(slope / 2 + HALF_WIDTH) : HALF_WIDTH;
        starts = new int[length + 1];
        aligned = new int[length + 1][];
        aligned[0] = IntStream.rangeClosed(0, reference.length).toArray();
        for (int row = 1; row <= length; row++) {
            int diagonal = (int) (row * slope);
            starts[row] = Math.max(0, diagonal - half);
            aligned[row] = new int[Math.min(reference.length + 1, diagonal + half) - starts[row]];
        }
        tried = Arrays.stream(aligned).map(int[]::clone).toArray(int[][]::new);
    }

    /** Among equal paths, keeping or replacing a word comes before deleting one, and that before inserting one. */
    Path align(int[] words) {
        Path path = new Path(
                fill(aligned, words, 0), IntArrayList.wrap(new int[reference.length + 1]), new BitSet(), new BitSet());
        int row = words.length;
        int column = reference.length;
        while (row > 0 || column > 0) {
            int cost = cost(aligned[row], row, column);
            int change = row > 0 && column > 0 && words[row - 1] == reference[column - 1] ? 0 : 1;
            if (row > 0 && cost == cost(aligned[row - 1], row - 1, column - 1) + change) {
                path.places().set(column, row);
                path.wrong().set(--row, change > 0);
                path.missing().set(--column, change > 0);
            } else if (row > 0 && cost == cost(aligned[row - 1], row - 1, column) + 1) {
                path.wrong().set(--row);
            } else {
                path.places().set(column, row);
                path.missing().set(--column);
            }
        }
        return path;
    }

    /** The distance of a hypothesis whose first {@code same} words equal those of the last call to {@link #align}. */
    int distance(int[] words, int same) {
        return fill(tried, words, same);
    }

    private int fill(int[][] table, int[] words, int same) {
        int[] above = aligned[same];
        for (int row = same + 1; row <= words.length; row++) {
            int[] costs = table[row];
            int left = UNREACHABLE;
            for (int cell = 0; cell < costs.length; cell++) {
                int column = starts[row] + cell;
                int change = column > 0 && words[row - 1] == reference[column - 1] ? 0 : 1;
                left = Math.min(
                        cost(above, row - 1, column - 1) + change, 1 + Math.min(left, cost(above, row - 1, column)));
                costs[cell] = left;
            }
            above = costs;
        }
        return cost(above, words.length, reference.length);
    }

    private int cost(int[] costs, int row, int column) {
        int cell = column - starts[row];
        return cell >= 0 && cell < costs.length ? costs[cell] : UNREACHABLE;
    }
}
