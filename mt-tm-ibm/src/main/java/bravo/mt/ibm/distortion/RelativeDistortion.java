package bravo.mt.ibm.distortion;

import bravo.mt.api.Plugin;
import bravo.mt.api.align.Distortion;
import bravo.mt.ibm.table.Distributions;

/**
 * Pr(position - anchor), so that the words of a phrase move together, as section 7 of Brown et al. 1990 plans. A
 * producer's first word jumps from the previous producer's words, and its later words, by a distribution of their own,
 * from the word before. Each distribution sums to 1 over the jumps, those that would leave the sentence included.
 */
@Plugin(name = "relative", description = "A word's place depends on the place of the words produced before it")
public record RelativeDistortion() implements Distortion {
    /** The count that is spread evenly over each distribution, so that no jump is ruled out. */
    private static final double PRIOR = 1;

    @Override
    public boolean chained() {
        return true;
    }

    /** First words jump by {@code 1 - limit} to {@code limit}, and later words by 1 to {@code limit - 1}. */
    @Override
    public int cells(int limit) {
        return 3 * limit - 1;
    }

    @Override
    public int cell(int position, int anchor, boolean first, int length, int limit) {
        return (first ? limit : 2 * limit) + position - anchor - 1;
    }

    @Override
    public double[] normalize(double[] counts, int limit) {
        double[] probabilities = counts.clone();
        Distributions.normalize(probabilities, 0, 2 * limit, PRIOR);
        Distributions.normalize(probabilities, 2 * limit, cells(limit), PRIOR);
        return probabilities;
    }
}
