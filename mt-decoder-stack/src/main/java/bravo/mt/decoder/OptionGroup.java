package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import it.unimi.dsi.fastutil.ints.IntList;

/** The options that cover the same input positions, ranked by their estimates, best first. */
final class OptionGroup {
    private final int start;
    private final int width;
    private final int size;
    private final long mask;
    private final boolean isDeletion;
    private final int[] options;
    private final double[] estimates;

    OptionGroup(int[] positions, boolean deletion, IntList members, Chart chart) {
        this.isDeletion = deletion;
        size = positions.length;
        start = size == 0 ? 0 : positions[0];
        width = size == 0 ? 0 : positions[size - 1] - start + 1;
        long bits = 0;
        for (int position : positions) {
            bits |= 1L << (position - start);
        }
        mask = bits;
        double[] unranked = new double[members.size()];
        for (int member = 0; member < unranked.length; member++) {
            unranked[member] = ImpossibleScores.asPenalty(chart.estimate(members.getInt(member)));
        }
        options = ScoreSorter.of(unranked, unranked.length);
        estimates = new double[options.length];
        for (int rank = 0; rank < options.length; rank++) {
            estimates[rank] = unranked[options[rank]];
            options[rank] = members.getInt(options[rank]);
        }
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

    /** Whether the options have no output words. Deletions and other options are never in one group. */
    boolean isDeletion() {
        return isDeletion;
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
