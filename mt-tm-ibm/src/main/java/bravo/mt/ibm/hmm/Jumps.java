package bravo.mt.ibm.hmm;

import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;

/**
 * How far the next link lies from the last. Each frequent word has its own distribution of jumps that leave it, and
 * its own preference among those that reach it; both back off to the distribution of all jumps.
 */
final class Jumps {
    /** Jumps of this length and more share one bucket on each side. */
    static final int FAR = 8;

    static final int BUCKETS = 2 * FAR + 1;
    /** Words beyond the most frequent share the context of the unknown word. */
    private static final int WORDS = 2000;
    /** The context of the places before the first word and after the last. */
    private static final int EDGE = WORDS;

    static final int CELLS = (EDGE + 1) * BUCKETS;
    private static final double BACK_OFF = 150;

    private final float[] departures = new float[CELLS];
    private final float[] arrivals = new float[CELLS];

    Jumps(DirectionCounts counts) {
        double[] all = new double[BUCKETS];
        // Before anything is counted, short steps ahead are the likeliest.
        Arrays.setAll(all, bucket -> bucket % (2 * FAR) == 0 ? 3 : 10.0 / (1 + Math.abs(bucket - FAR - 1)));
        for (int cell = 0; cell < CELLS; cell++) {
            all[cell % BUCKETS] += counts.departures()[cell];
        }
        double total = Arrays.stream(all).sum();
        Arrays.setAll(all, bucket -> all[bucket] / total);
        for (int row = 0; row < CELLS; row += BUCKETS) {
            double left = Arrays.stream(counts.departures(), row, row + BUCKETS).sum() + BACK_OFF;
            double reached =
                    Arrays.stream(counts.arrivals(), row, row + BUCKETS).sum() + BACK_OFF;

            for (int bucket = 0; bucket < BUCKETS; bucket++) {
                int cell = row + bucket;
                departures[cell] = (float) ((counts.departures()[cell] + BACK_OFF * all[bucket]) / left);
                arrivals[cell] = (float) ((counts.arrivals()[cell] / all[bucket] + BACK_OFF) / reached);
            }
        }
    }

    static int bucket(int jump) {
        return Math.max(-FAR, Math.min(FAR, jump)) + FAR;
    }

    /** The first cell for a place in a sentence. Places count its words from 1, with an edge on either side. */
    static int row(int[] words, int place) {
        if (place == 0 || place > words.length) {
            return EDGE * BUCKETS;
        }
        return words[place - 1] < WORDS ? words[place - 1] * BUCKETS : Vocabulary.UNKNOWN;
    }

    /** Sets {@code transitions[to][from]} for the places of a sentence, so that those from each place sum to 1. */
    void fill(int[] words, float[][] transitions) {
        int end = words.length + 1;
        int[] rows = new int[end + 1];
        Arrays.setAll(rows, place -> row(words, place));
        float[] farAhead = new float[end];
        float[] farBack = new float[end];
        for (int from = 0; from < end; from++) {
            farAhead[from] = departures[rows[from] + 2 * FAR] / Math.max(1, end - from - FAR + 1);
            farBack[from] = departures[rows[from]] / Math.max(1, from - FAR);
        }
        for (int to = 1; to <= end; to++) {
            float[] into = transitions[to];
            int firstNear = Math.max(0, to - FAR + 1);
            int firstBack = Math.min(end, to + FAR);
            Rows.scale(farAhead, arrivals[rows[to] + 2 * FAR], into, 0, firstNear);
            for (int from = firstNear; from < firstBack; from++) {
                into[from] = departures[rows[from] + to - from + FAR] * arrivals[rows[to] + to - from + FAR];
            }
            Rows.scale(farBack, arrivals[rows[to]], into, firstBack, end);
        }
        normalize(transitions, end);
    }

    /** Makes the transitions from each place before {@code end} sum to 1. */
    static void normalize(float[][] transitions, int end) {
        float[] sums = new float[end];
        for (int to = 1; to <= end; to++) {
            Rows.addScaled(transitions[to], 1, sums, end);
        }
        for (int from = 0; from < end; from++) {
            sums[from] = 1 / sums[from];
        }
        for (int to = 1; to <= end; to++) {
            Rows.multiply(sums, transitions[to], end);
        }
    }
}
