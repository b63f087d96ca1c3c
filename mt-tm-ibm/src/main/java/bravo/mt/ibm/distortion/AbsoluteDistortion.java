package bravo.mt.ibm.distortion;

import bravo.mt.api.Plugin;
import bravo.mt.api.align.Distortion;
import bravo.mt.ibm.table.Distributions;

/** Pr(position | the producer's position, the source's length), as in section 3 of Brown et al. 1990. */
@Plugin(name = "absolute", description = "A word's place depends on its producer's place and the sentence's length")
public record AbsoluteDistortion() implements Distortion {
    /** The count that is spread evenly over each distribution, so that a rare length rules out no place. */
    private static final double PRIOR = 1;

    @Override
    public boolean chained() {
        return false;
    }

    @Override
    public int cells(int limit) {
        return limit * limit * limit;
    }

    @Override
    public int cell(int position, int anchor, boolean first, int length, int limit) {
        return ((length - 1) * limit + anchor - 1) * limit + position - 1;
    }

    @Override
    public double[] normalize(double[] counts, int limit) {
        double[] probabilities = counts.clone();
        for (int length = 1; length <= limit; length++) {
            for (int anchor = 1; anchor <= limit; anchor++) {
                int start = cell(1, anchor, true, length, limit);
                Distributions.normalize(probabilities, start, start + length, PRIOR);
            }
        }
        return probabilities;
    }
}
