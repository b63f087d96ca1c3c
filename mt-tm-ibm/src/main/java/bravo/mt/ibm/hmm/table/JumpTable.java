package bravo.mt.ibm.hmm.table;

import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;

/**
 * The HMM's distribution of jump widths, between the positions of consecutive links. Each frequent word has its own
 * distribution of the jumps that leave it, and its own factor for the jumps that reach it; both back off to the
 * distribution of all jumps.
 */
public final class JumpTable {
    /** Jumps of this length and more share one bucket on each side. */
    public static final int FAR = 8;

    public static final int BUCKETS = 2 * FAR + 1;
    /** Words beyond the most frequent share the context of the unknown word. */
    private static final int WORDS = 2000;
    /** The context of the positions before the first word and after the last. */
    private static final int EDGE = WORDS;

    public static final int CELLS = (EDGE + 1) * BUCKETS;
    private static final double BACK_OFF = 150;

    private final float[] departures = new float[CELLS];
    private final float[] arrivals = new float[CELLS];
    private final boolean soft;

    public JumpTable(DirectionCounts counts) {
        soft = false;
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

    private JumpTable(JumpTable sharp) {
        soft = true;
        for (int cell = 0; cell < CELLS; cell++) {
            departures[cell] = (float) Math.sqrt(sharp.departures[cell]);
            arrivals[cell] = (float) Math.sqrt(sharp.arrivals[cell]);
        }
    }

    /** Jumps whose weights are the square roots of these. */
    public JumpTable softened() {
        return new JumpTable(this);
    }

    public static int bucket(int jump) {
        return Math.max(-FAR, Math.min(FAR, jump)) + FAR;
    }

    /** The first cell for a position in a sentence. Positions count its words from 1, with an edge on either side. */
    public static int row(int[] words, int position) {
        if (position == 0 || position > words.length) {
            return EDGE * BUCKETS;
        }
        return words[position - 1] < WORDS ? words[position - 1] * BUCKETS : Vocabulary.UNKNOWN;
    }

    /** The probability of a jump from a word. The cell is the word's {@linkplain #row row} plus the jump's bucket. */
    public float departure(int cell) {
        return departures[cell];
    }

    /** The factor for a jump to a word: its probability there, divided by that among all jumps. */
    public float arrival(int cell) {
        return arrivals[cell];
    }

    /** What the weight of a far bucket is divided by, if this many positions lie in it. */
    public float spread(int positions) {
        return soft ? (float) Math.sqrt(Math.max(1, positions)) : Math.max(1, positions);
    }
}
