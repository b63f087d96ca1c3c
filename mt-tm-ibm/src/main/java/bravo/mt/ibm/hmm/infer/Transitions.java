package bravo.mt.ibm.hmm.infer;

import static bravo.mt.ibm.hmm.table.JumpTable.FAR;

import bravo.mt.ibm.hmm.table.DirectionCounts;
import bravo.mt.ibm.hmm.table.JumpTable;

/**
 * The HMM's transition probabilities for one sentence, from a {@link JumpTable}. Positions count its words from 1, with
 * a boundary on either side. The probability of a jump is {@code weights[to][from] * scales[from]}, so the matrix
 * itself need not be normalized.
 */
final class Transitions {
    private static final float NEGLIGIBLE = 1e-3f;

    final float[][] weights;
    final float[] scales;

    private final int[] rows;
    private final float[] farAhead;
    private final float[] farBack;
    private final int[] origins;
    /** The position after the last word. */
    private int end;

    /** Serves sentences of up to this many words. */
    Transitions(int capacity) {
        weights = new float[capacity + 2][capacity + 1];
        scales = new float[capacity + 1];
        rows = new int[capacity + 2];
        farAhead = new float[capacity + 1];
        farBack = new float[capacity + 1];
        origins = new int[capacity + 1];
    }

    void fill(JumpTable jumps, int[] words) {
        end = words.length + 1;
        for (int position = 0; position <= end; position++) {
            rows[position] = JumpTable.row(words, position);
        }
        for (int from = 0; from < end; from++) {
            farAhead[from] = jumps.departure(rows[from] + 2 * FAR) / jumps.spread(end - from - FAR + 1);
            farBack[from] = jumps.departure(rows[from]) / jumps.spread(from - FAR);
            scales[from] = 0;
        }
        for (int to = 1; to <= end; to++) {
            fill(jumps, to);
        }
        normalize(jumps);
    }

    /** Also adds the near jumps to the sums that {@link #scales} holds meanwhile. */
    private void fill(JumpTable jumps, int to) {
        float[] into = weights[to];
        int firstNear = Math.max(0, to - FAR + 1);
        int firstBack = Math.min(end, to + FAR);
        int reached = rows[to];
        VectorOps.scale(farAhead, jumps.arrival(reached + 2 * FAR), into, 0, firstNear);
        for (int from = firstNear; from < firstBack; from++) {
            int bucket = to - from + FAR;
            into[from] = jumps.departure(rows[from] + bucket) * jumps.arrival(reached + bucket);
            scales[from] += into[from];
        }
        VectorOps.scale(farBack, jumps.arrival(reached), into, firstBack, end);
    }

    private void normalize(JumpTable jumps) {
        float ahead = 0;
        for (int from = end - FAR; from >= 0; from--) {
            ahead += jumps.arrival(rows[from + FAR] + 2 * FAR);
            scales[from] += farAhead[from] * ahead;
        }
        float back = 0;
        for (int from = 0; from < end; from++) {
            back += from > FAR ? jumps.arrival(rows[from - FAR]) : 0;
            scales[from] = 1 / (scales[from] + farBack[from] * back);
        }
    }

    /**
     * Spreads a count over the jumps to a position.
     *
     * @param alpha the probability of being at each position before, times its scale
     * @param total the probability of arriving from any of them
     */
    void count(float[] alpha, int to, float total, float count, DirectionCounts counts) {
        float[] into = weights[to];
        float least = total * NEGLIGIBLE;
        int found = 0;
        for (int from = 0; from < end; from++) {
            origins[found] = from;
            found += VectorOps.exceeds(alpha[from] * into[from], least);
        }
        float scale = count / total;
        while (found > 0) {
            int from = origins[--found];
            int bucket = JumpTable.bucket(to - from);
            float share = alpha[from] * into[from] * scale;
            counts.departures()[rows[from] + bucket] += share;
            counts.arrivals()[rows[to] + bucket] += share;
        }
    }
}
