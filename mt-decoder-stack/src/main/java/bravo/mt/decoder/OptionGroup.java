package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The options that cover the same input positions, ranked by their estimates, best first. */
final class OptionGroup {
    private final int start;
    private final int width;
    private final int size;
    private final long mask;
    private final boolean silent;
    private final int[] options;
    private final double[] estimates;

    OptionGroup(IntList positions, boolean silent, IntList members, Chart chart) {
        this.silent = silent;
        size = positions.size();
        start = size == 0 ? 0 : positions.getInt(0);
        width = size == 0 ? 0 : positions.getInt(size - 1) - start + 1;
        mask = positions.intStream().mapToLong(each -> 1L << (each - start)).reduce(0, (a, b) -> a | b);
        double[] unranked = members.intStream()
                .mapToDouble(option -> Impossible.asPenalty(chart.estimate(option)))
                .toArray();
        int[] order = IntStream.range(0, unranked.length).toArray();
        IntArrays.stableSort(order, (a, b) -> Double.compare(unranked[b], unranked[a]));
        options = Arrays.stream(order).map(members::getInt).toArray();
        estimates = Arrays.stream(order).mapToDouble(each -> unranked[each]).toArray();
    }

    /** The first position. */
    int start() {
        return start;
    }

    /** The number of positions from the first to the last, gaps included. */
    int width() {
        return width;
    }

    /** The number of positions covered. */
    int size() {
        return size;
    }

    boolean contiguous() {
        return size == width;
    }

    /** Whether the options have no words. Those with words and those without are never in one group. */
    boolean silent() {
        return silent;
    }

    /** Bit {@code k} stands for position {@code start + k}; meaningful up to a width of 64. */
    long mask() {
        return mask;
    }

    /** The number of options. */
    int count() {
        return options.length;
    }

    int option(int rank) {
        return options[rank];
    }

    double estimate(int rank) {
        return estimates[rank];
    }
}
