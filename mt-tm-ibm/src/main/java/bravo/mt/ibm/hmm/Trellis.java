package bravo.mt.ibm.hmm;

import java.util.Arrays;

/**
 * Forward-backward for one direction of one pair, with buffers that serve pair after pair.
 *
 * <p>Each produced word is a step, and each given word a place, counted from 1. A step either jumps to a place and
 * links to it, or stays where it is without a link. The walk starts at place 0 and ends with a jump past the last word.
 * Only a step's <em>candidates</em>, the few places whose emission is not negligible, are ever jumped to.
 */
final class Trellis {
    private static final float NEGLIGIBLE_JUMP = 1e-3f;

    /** By step and place, for the caller to fill. Place 0 holds the emission without a link. */
    final float[][] emissions;
    /** By the place reached and the place left, for the caller to fill. */
    final float[][] transitions;
    /** By step and place. Place 0 holds the probability of no link. */
    final float[][] posteriors;

    final int[][] candidates;
    final int[] candidateCounts;

    /** Where the walk is before each step, given the words so far. */
    private final float[][] alphas;
    /** By step and candidate: the chance of the jump there. */
    private final float[][] arrivals;

    private final float[] scales;
    private final float[] beta;
    private int steps;
    private int places;

    /** Serves sentences of up to this many words. */
    Trellis(int capacity) {
        emissions = new float[capacity][capacity + 1];
        transitions = new float[capacity + 2][capacity + 1];
        posteriors = new float[capacity][capacity + 1];
        candidates = new int[capacity][capacity + 1];
        candidateCounts = new int[capacity];
        alphas = new float[capacity + 1][capacity + 1];
        arrivals = new float[capacity][capacity];
        scales = new float[capacity];
        beta = new float[capacity + 1];
    }

    /** Starts on the emissions of a pair. A place is a candidate if its emission exceeds this share of its step's. */
    void select(int producedLength, int givenLength, float negligible) {
        steps = producedLength;
        places = givenLength + 1;
        for (int step = 0; step < steps; step++) {
            float[] row = emissions[step];
            float least = negligible * Rows.sum(row, places);
            int[] chosen = candidates[step];
            int count = 0;
            for (int place = 1; place < places; place++) {
                chosen[count] = place;
                count += Float.floatToRawIntBits(least - row[place]) >>> 31;
            }
            candidateCounts[step] = count;
            Arrays.fill(posteriors[step], 0, places, 0);
        }
    }

    /**
     * Takes the square root of every link's emission and of every jump. Training makes the model too sure,
     * and each direction then leaves no room for a link that only the other can see.
     */
    void soften() {
        for (int step = 0; step < steps; step++) {
            Rows.root(emissions[step], 1, places);
        }
        for (int to = 1; to <= places; to++) {
            Rows.root(transitions[to], 0, places);
        }
        Jumps.normalize(transitions, places);
    }

    /** Sets the posteriors of Model 1, to which all places are alike, and returns the log likelihood. */
    double ignoreOrder() {
        double logLikelihood = 0;
        for (int step = 0; step < steps; step++) {
            float none = emissions[step][0] * (places - 1);
            float sum = Rows.sum(emissions[step], places) - emissions[step][0] + none;
            Rows.scale(emissions[step], 1 / sum, posteriors[step], 0, places);
            posteriors[step][0] = none / sum;
            logLikelihood += Math.log(sum / (places - 1));
        }
        return logLikelihood;
    }

    /** Sets the posteriors of the HMM, and returns the log likelihood. */
    double forwardBackward() {
        Arrays.fill(alphas[0], 0, places, 0);
        alphas[0][0] = 1;
        double logLikelihood = 0;
        for (int step = 0; step < steps; step++) {
            logLikelihood += Math.log(advance(step));
        }
        float end = Rows.dot(alphas[steps], transitions[places], places);
        Rows.scale(transitions[places], 1 / end, beta, 0, places);
        for (int step = steps - 1; step >= 0; step--) {
            retreat(step);
        }
        return logLikelihood + Math.log(end);
    }

    private float advance(int step) {
        float[] emission = emissions[step];
        int[] chosen = candidates[step];
        float sum = emission[0];
        for (int each = 0; each < candidateCounts[step]; each++) {
            arrivals[step][each] = Rows.dot(alphas[step], transitions[chosen[each]], places);
            sum += arrivals[step][each] * emission[chosen[each]];
        }
        float scale = 1 / sum;
        scales[step] = scale;
        float[] next = alphas[step + 1];
        Rows.scaleAboveFloor(alphas[step], emission[0] * scale, next, places);
        for (int each = 0; each < candidateCounts[step]; each++) {
            next[chosen[each]] += arrivals[step][each] * emission[chosen[each]] * scale;
        }
        return sum;
    }

    private void retreat(int step) {
        float[] emission = emissions[step];
        float[] posterior = posteriors[step];
        int[] chosen = candidates[step];
        int count = candidateCounts[step];
        for (int each = 0; each < count; each++) {
            posterior[chosen[each]] = emission[chosen[each]] * scales[step] * beta[chosen[each]];
        }
        Rows.scaleAboveFloor(beta, emission[0] * scales[step], beta, places);
        float none = 1;
        for (int each = 0; each < count; each++) {
            Rows.addScaled(transitions[chosen[each]], posterior[chosen[each]], beta, places);
            posterior[chosen[each]] *= arrivals[step][each];
            none -= posterior[chosen[each]];
        }
        posterior[0] = Math.max(0, none);
    }

    /** Spreads the count of a link over the jumps that may have led to it. Step and place may lie past the end. */
    void countJumps(int step, int to, float count, int[] given, DirectionCounts counts) {
        float[] alpha = alphas[step];
        float[] transition = transitions[to];
        float total = Rows.dot(alpha, transition, places);
        float least = total * NEGLIGIBLE_JUMP;
        float scale = count / total;
        int reached = Jumps.row(given, to);
        for (int from = 0; from < places; from++) {
            float path = alpha[from] * transition[from];
            if (path > least) {
                int bucket = Jumps.bucket(to - from);
                float share = path * scale;
                counts.departures()[Jumps.row(given, from) + bucket] += share;
                counts.arrivals()[reached + bucket] += share;
            }
        }
    }
}
