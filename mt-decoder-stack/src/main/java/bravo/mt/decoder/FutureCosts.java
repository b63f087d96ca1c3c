package bravo.mt.decoder;

import java.util.Arrays;

/**
 * Guesses the score of covering what a hypothesis has left, so that one that starts with the easy words gains nothing
 * by it. Each run of uncovered positions counts as its best tiling by the options' estimates.
 */
final class FutureCosts {
    private final int length;

    /** {@code runs[start][n]} is for the {@code n} positions from {@code start}, up to the size of a window. */
    private final double[][] runs;

    /** {@code tails[start]} is for all positions from {@code start}. */
    private final double[] tails;

    FutureCosts(OptionGroups groups, int length) {
        this.length = length;
        runs = new double[length + 1][];
        runs[length] = new double[1];
        tails = new double[length + 1];
        double[] singles = withGappedOptions(groups, singles(groups));
        for (int start = length - 1; start >= 0; start--) {
            runs[start] = new double[Math.min(Coverage.WINDOW, length - start) + 1];
            Arrays.fill(runs[start], 1, runs[start].length, Double.NEGATIVE_INFINITY);
            tails[start] = Double.NEGATIVE_INFINITY;
            tile(start, 1, singles[start]);
            for (OptionGroup group : groups.startingAt(start)) {
                if (group.contiguous()) {
                    tile(start, group.width(), group.estimate(0));
                }
            }
        }
    }

    double of(Coverage coverage) {
        double sum = 0;
        int start = coverage.firstGap();
        for (long window = coverage.window(); window != 0; ) {
            int open = Long.numberOfTrailingZeros(window);
            window >>>= open;
            int covered = Long.numberOfTrailingZeros(~window);
            window >>>= covered;
            sum += runs[start][open];
            start += open + covered;
        }
        return sum + tails[start];
    }

    /** Tries one tile as the first of every run from {@code start}. */
    private void tile(int start, int width, double estimate) {
        for (int n = width; n < runs[start].length; n++) {
            runs[start][n] = Math.max(runs[start][n], estimate + runs[start + width][n - width]);
        }
        tails[start] = Math.max(tails[start], estimate + tails[start + width]);
    }

    private double[] singles(OptionGroups groups) {
        double[] singles = new double[length];
        Arrays.fill(singles, Double.NEGATIVE_INFINITY);
        for (int position = 0; position < length; position++) {
            for (OptionGroup group : groups.startingAt(position)) {
                if (group.size() == 1) {
                    singles[position] = Math.max(singles[position], group.estimate(0));
                }
            }
            // An impossible estimate is no guide: it would outweigh every difference between hypotheses.
            if (ImpossibleScores.includesPenalty(singles[position])) {
                singles[position] = 0;
            }
        }
        return singles;
    }

    /** An option with gaps is no tile, so what it gains over its positions taken singly is shared among them. */
    private double[] withGappedOptions(OptionGroups groups, double[] singles) {
        double[] shared = singles.clone();
        for (int start = 0; start < length; start++) {
            for (OptionGroup group : groups.startingAt(start)) {
                if (group.contiguous() || group.width() > Coverage.WINDOW) {
                    continue;
                }
                double gain = group.estimate(0);
                for (long rest = group.mask(); rest != 0; rest &= rest - 1) {
                    gain -= singles[start + Long.numberOfTrailingZeros(rest)];
                }
                for (long rest = group.mask(); rest != 0; rest &= rest - 1) {
                    int position = start + Long.numberOfTrailingZeros(rest);
                    shared[position] = Math.max(shared[position], singles[position] + gain / group.size());
                }
            }
        }
        return shared;
    }
}
