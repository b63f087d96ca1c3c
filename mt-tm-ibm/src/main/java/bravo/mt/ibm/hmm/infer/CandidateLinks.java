package bravo.mt.ibm.hmm.infer;

import bravo.mt.ibm.hmm.table.HmmFertilities;

/**
 * The links of one pair that one direction still holds possible, numbered by step and then by place. Each produced word
 * is a step, and each given word a place, counted from 1.
 */
public final class CandidateLinks {
    /** By step: the number of its first link. The last step is followed by the number of links. */
    public final int[] starts;
    /** By step: the emission without a link, and the probability of none. */
    final float[] unlinkedEmissions;

    public final float[] unlinked;

    /** By link. */
    public final int[] places;

    final float[] emissions;
    public final float[] posteriors;
    /** By link: the chance of the jump there, given the words before. */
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
        places = new int[most];
        emissions = new float[most];
        posteriors = new float[most];
        arrivals = new float[most];
    }

    /** Starts with the links whose emission exceeds this share of their step's. */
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
            places[count] = word + 1;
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
                places[kept] = places[link];
                emissions[kept] = emissions[link];
                arrivals[kept] = arrivals[link];
                posteriors[kept] = posteriors[link];
                kept += VectorOps.exceeds(posteriors[link], least);
            }
            starts[step] = kept;
        }
    }

    /** Sets the posteriors of Model 1, to which all places are alike, and returns the log likelihood. */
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

    /** Weighs each link by how much its given word wants one more, beside those that it expects from other steps. */
    void applyFertility(HmmFertilities fertilities, int[] given) {
        float[] expected = new float[width + 1];
        for (int link = 0; link < starts[steps]; link++) {
            expected[places[link]] += posteriors[link];
        }
        for (int link = 0; link < starts[steps]; link++) {
            emissions[link] *=
                    fertilities.extraLinkFactor(given[places[link] - 1], expected[places[link]] - posteriors[link]);
        }
    }

    /** All links' posteriors, each at {@code step * stepStride + word * wordStride}. */
    public float[] table(int stepStride, int wordStride) {
        float[] table = new float[steps * width];
        int link = 0;
        for (int step = 0; step < steps; step++) {
            for (; link != starts[step + 1]; link++) {
                table[step * stepStride + (places[link] - 1) * wordStride] = posteriors[link];
            }
        }
        return table;
    }
}
