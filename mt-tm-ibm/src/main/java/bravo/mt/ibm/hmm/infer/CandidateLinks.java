package bravo.mt.ibm.hmm.infer;

import bravo.mt.ibm.hmm.table.HmmFertilities;

/**
 * The links of one sentence pair that have not been pruned in one direction, ordered by step and then by position. A
 * <em>step</em> is a produced (observed) word, and a <em>position</em> is a given word (hidden state), counted from 1.
 */
public final class CandidateLinks {
    /** By step: the number of its first link. The last step is followed by the number of links. */
    public final int[] starts;
    /** By step: the emission without a link, and the probability of none. */
    final float[] unlinkedEmissions;

    public final float[] unlinked;

    /** By link. */
    public final int[] positions;

    final float[] emissions;
    public final float[] posteriors;
    /** By link: the probability of jumping to its position, given the produced words before its step. */
    final float[] arrivals;

    public int steps;
    /** The number of given words. */
    public int width;

    /** Serves sentences of up to this many words. */
    CandidateLinks(int capacity) {
        int most = capacity * capacity + VectorOps.AT_ONCE;
        starts = new int[capacity + 1];
        unlinkedEmissions = new float[capacity];
        unlinked = new float[capacity];
        positions = new int[most];
        emissions = new float[most];
        posteriors = new float[most];
        arrivals = new float[most];
    }

    /** Keeps the links whose emission exceeds {@code negligible} times the sum of their step's emissions. */
    void select(Emissions all, float negligible) {
        steps = all.steps;
        width = all.width;
        System.arraycopy(all.unlinked, 0, unlinkedEmissions, 0, steps);
        for (int step = 0; step < steps; step++) {
            starts[step + 1] = select(all.links, step, negligible * (all.totals[step] + all.unlinked[step]));
        }
    }

    private int select(float[] all, int step, float least) {
        int count = starts[step];
        int first = step * width;
        for (int word = 0; word < width; word++) {
            float emission = all[first + word];
            positions[count] = word + 1;
            emissions[count] = emission;
            count += VectorOps.exceeds(emission, least);
        }
        return count;
    }

    /** Takes the square root of every link's emission. */
    void soften() {
        VectorOps.sqrt(emissions, starts[steps]);
    }

    /** Drops the links whose posterior does not exceed this. */
    void prune(float least) {
        int kept = 0;
        int link = 0;
        for (int step = 1; step <= steps; step++) {
            for (int end = starts[step]; link != end; link++) {
                positions[kept] = positions[link];
                emissions[kept] = emissions[link];
                arrivals[kept] = arrivals[link];
                posteriors[kept] = posteriors[link];
                kept += VectorOps.exceeds(posteriors[link], least);
            }
            starts[step] = kept;
        }
    }

    /** Sets the posteriors of Model 1, in which all positions are equally likely, and returns the log likelihood. */
    double model1Posteriors(Emissions all) {
        double logLikelihood = 0;
        for (int step = 0; step < steps; step++) {
            float none = unlinkedEmissions[step] * width;
            float sum = all.totals[step] + none;
            VectorOps.scale(emissions, 1 / sum, posteriors, starts[step], starts[step + 1]);
            unlinked[step] = none / sum;
            logLikelihood += Math.log(sum / width);
        }
        return logLikelihood;
    }

    /**
     * Multiplies each link's emission by the fertility factor for one more link to its given word, given that word's
     * expected number of other links.
     */
    void applyFertility(HmmFertilities fertilities, int[] given) {
        float[] expected = new float[width + 1];
        for (int link = 0; link < starts[steps]; link++) {
            expected[positions[link]] += posteriors[link];
        }
        for (int link = 0; link < starts[steps]; link++) {
            emissions[link] *= fertilities.extraLinkFactor(
                    given[positions[link] - 1], expected[positions[link]] - posteriors[link]);
        }
    }

    /** All links' posteriors, each at {@code step * stepStride + word * wordStride}. */
    public float[] table(int stepStride, int wordStride) {
        float[] table = new float[steps * width];
        int link = 0;
        for (int step = 0; step < steps; step++) {
            for (; link != starts[step + 1]; link++) {
                table[step * stepStride + (positions[link] - 1) * wordStride] = posteriors[link];
            }
        }
        return table;
    }
}
