package bravo.mt.decoder;

import java.util.Arrays;

/**
 * Future cost estimation (Koehn 2004): estimates the score of translating the words that a hypothesis has not covered,
 * so that starting with the easy words gains nothing. Each uncovered span counts as the best sum of estimates of
 * contiguous options that cover it exactly.
 */
final class FutureCosts {
    private final int length;

    /**
     * {@code spans[start][n]} is the estimate for the {@code n} positions from {@code start}, up to the window's size.
     */
    private final double[][] spans;

    /** {@code tails[start]} is the estimate for all positions from {@code start} to the end. */
    private final double[] tails;

    FutureCosts(OptionGroups groups, int length) {
        this.length = length;
        spans = new double[length + 1][];
        spans[length] = new double[1];
        tails = new double[length + 1];
        double[] singles = withGappedOptions(groups, singles(groups));
        for (int start = length - 1; start >= 0; start--) {
            spans[start] = new double[Math.min(Coverage.WINDOW, length - start) + 1];
            Arrays.fill(spans[start], 1, spans[start].length, Double.NEGATIVE_INFINITY);
            tails[start] = Double.NEGATIVE_INFINITY;
            tryFirstOption(start, 1, singles[start]);
            for (OptionGroup group : groups.startingAt(start)) {
                if (group.contiguous()) {
                    tryFirstOption(start, group.width(), group.estimate(0));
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
            sum += spans[start][open];
            start += open + covered;
        }
        return sum + tails[start];
    }

    /** Updates every span from {@code start} with the case that its first option has this width and estimate. */
    private void tryFirstOption(int start, int width, double estimate) {
        for (int n = width; n < spans[start].length; n++) {
            spans[start][n] = Math.max(spans[start][n], estimate + spans[start + width][n - width]);
        }
        tails[start] = Math.max(tails[start], estimate + tails[start + width]);
    }

    /** For each position, the best estimate of an option that covers it alone. */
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

    /** An option with gaps fits no span, so its gain over single-word options is shared equally among its positions. */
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
