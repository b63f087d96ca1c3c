package bravo.mt.ibm.hmm.table;

import bravo.mt.ibm.table.Distributions;
import java.util.Arrays;

/** How many words each given word produces, backed off to the distribution for all words. */
public final class HmmFertilities {
    /** Fertilities run from 0, and the last stands for all greater ones too. */
    public static final int COUNT = 5;

    private static final double BACK_OFF = 10;

    private final double[] counts;
    private final double[] all = new double[COUNT];
    /** For each word and fertility n, the square root of (n + 1) Pr(n + 1) / Pr(n): the factor for one more link. */
    private final float[] extraLinkFactors;

    HmmFertilities(double[] counts) {
        this.counts = counts;
        Arrays.setAll(all, fertility -> fertility == 0 ? 0.25 : Math.pow(0.25, fertility - 1));
        for (int cell = 0; cell < counts.length; cell++) {
            all[cell % COUNT] += counts[cell];
        }
        Distributions.normalize(all, 0, COUNT, 0);
        extraLinkFactors = new float[counts.length];
        for (int word = 0; word < counts.length / COUNT; word++) {
            for (int fertility = 0; fertility < COUNT; fertility++) {
                int more = Math.min(fertility + 1, COUNT - 2);
                // Model 3 weighs n links by n! Pr(n). The root tempers that, since the jumps say some of it too.
                extraLinkFactors[word * COUNT + fertility] =
                        (float) Math.sqrt(more * weight(word, more) / weight(word, more - 1));
            }
        }
    }

    public double probability(int word, int fertility) {
        return weight(word, fertility) / (Distributions.sum(counts, word * COUNT, (word + 1) * COUNT) + BACK_OFF);
    }

    /** The factor for one more link to a word that expects this many others. */
    public float extraLinkFactor(int word, float others) {
        float capped = Math.max(0, Math.min(others, COUNT - 2));
        int whole = (int) capped;
        int cell = word * COUNT + whole;
        return extraLinkFactors[cell] + (capped - whole) * (extraLinkFactors[cell + 1] - extraLinkFactors[cell]);
    }

    private double weight(int word, int fertility) {
        return counts[word * COUNT + fertility] + BACK_OFF * all[fertility];
    }
}
