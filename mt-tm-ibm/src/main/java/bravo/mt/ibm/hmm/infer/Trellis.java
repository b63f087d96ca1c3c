package bravo.mt.ibm.hmm.infer;

import bravo.mt.ibm.hmm.table.DirectionCounts;
import java.util.Arrays;

/**
 * Forward-backward for one direction of one pair, with buffers that serve pair after pair.
 *
 * <p>A step either jumps to the position of one of its {@link CandidateLinks} and links to it, or stays where it is
 * without a link. A path starts at position 0 and ends with a jump past the last word. Alphas are kept multiplied, and
 * betas divided, by the scales of the {@link Transitions}.
 */
public final class Trellis {
    /** A product of chances goes into the log likelihood before it leaves this range, or its inverse. */
    private static final double LARGEST_PRODUCT = 1e200;

    public final CandidateLinks links;
    final Transitions transitions;

    /** The forward probabilities: of each position before each step, given the words so far. */
    private final float[][] alphas;

    private final float[] scales;
    private final float[] beta;
    /** The positions and factors of the links that a step back follows. */
    private final int[] followed;

    private final float[] factors;
    private float ending;

    /** Serves sentences of up to this many words. */
    Trellis(int capacity) {
        links = new CandidateLinks(capacity);
        transitions = new Transitions(capacity);
        alphas = new float[capacity + 1][capacity + 1];
        scales = new float[capacity];
        beta = new float[capacity + 1];
        followed = new int[capacity + VectorOps.AT_ONCE];
        factors = new float[capacity + VectorOps.AT_ONCE];
    }

    /**
     * Sets the posteriors of the HMM, and returns the log likelihood. A link whose posterior proves negligible is not
     * followed back, and is a candidate no more.
     */
    double forwardBackward(float negligible) {
        int positions = links.width + 1;
        Arrays.fill(alphas[0], 0, positions, 0);
        alphas[0][0] = transitions.scales[0];
        double logLikelihood = 0;
        double product = 1;
        for (int step = 0; step < links.steps; step++) {
            product *= forwardStep(step, positions);
            if (product > LARGEST_PRODUCT || product < 1 / LARGEST_PRODUCT) {
                logLikelihood += Math.log(product);
                product = 1;
            }
        }
        ending = VectorOps.dot(alphas[links.steps], transitions.weights[positions], positions);
        VectorOps.scale(transitions.weights[positions], 1 / ending, beta, 0, positions);
        // However long the pair, the links that are dropped do not hold most of its probability.
        float least = Math.min(negligible, 0.5f / (links.steps * links.width));
        for (int step = links.steps - 1; step >= 0; step--) {
            backwardStep(step, positions, least);
        }
        links.prune(least);
        return logLikelihood + Math.log(product * ending);
    }

    private float forwardStep(int step, int positions) {
        int first = links.starts[step];
        int end = links.starts[step + 1];
        float sum = links.unlinkedEmissions[step];
        for (int link = first; link < end; link += VectorOps.AT_ONCE) {
            // What this writes past the step's end, the next step writes again.
            VectorOps.dots(alphas[step], transitions.weights, links.positions, link, links.arrivals, positions);
        }
        for (int link = first; link != end; link++) {
            sum += links.arrivals[link] * links.emissions[link];
        }
        float scale = 1 / sum;
        scales[step] = scale;
        float[] next = alphas[step + 1];
        VectorOps.scaleAboveFloor(alphas[step], links.unlinkedEmissions[step] * scale, next, positions);
        for (int link = first; link != end; link++) {
            int position = links.positions[link];
            next[position] += links.arrivals[link] * links.emissions[link] * scale * transitions.scales[position];
        }
        return sum;
    }

    private void backwardStep(int step, int positions, float least) {
        float linked = 0;
        float dropped = 0;
        int count = 0;
        for (int link = links.starts[step]; link != links.starts[step + 1]; link++) {
            int position = links.positions[link];
            float factor = links.emissions[link] * scales[step] * beta[position] * transitions.scales[position];
            float posterior = factor * links.arrivals[link];
            int kept = VectorOps.exceeds(posterior, least);
            links.posteriors[link] = posterior;
            followed[count] = position;
            factors[count] = factor;
            count += kept;
            linked += posterior;
            dropped += (1 - kept) * posterior;
        }
        links.unlinked[step] = Math.max(0, 1 - linked);
        for (int spare = 0; spare < VectorOps.AT_ONCE; spare++) {
            factors[count + spare] = 0;
        }
        // The paths that are left make up for those that are dropped, so that each step's posteriors sum to 1.
        float scale = 1 / (1 - dropped);
        float stay = links.unlinkedEmissions[step] * scales[step] * scale;
        int each = 0;
        do {
            VectorOps.addWeightedRows(
                    transitions.weights, followed, factors, each, scale, each == 0 ? stay : 1, beta, positions);
            each += VectorOps.AT_ONCE;
        } while (each < count);
    }

    /** Spreads the count of a step's link over the jumps that may have led to it. */
    public void countJumps(int step, int link, float count, DirectionCounts counts) {
        transitions.count(alphas[step], links.positions[link], links.arrivals[link], count, counts);
    }

    /** Counts the jump past the last word. */
    public void countEnding(DirectionCounts counts) {
        transitions.count(alphas[links.steps], links.width + 1, ending, 1, counts);
    }
}
