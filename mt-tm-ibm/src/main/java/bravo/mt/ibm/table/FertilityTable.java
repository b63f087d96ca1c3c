package bravo.mt.ibm.table;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.Arrays;

/** Pr(fertility | target word): how many source words a word produces. */
public final class FertilityTable {
    /**
     * The strength, as a pseudo-count, of each word's back-off to the mean distribution, so that no fertility is
     * impossible.
     */
    private static final double PRIOR = 1;

    private final int maxFertility;
    private final double[] probabilities;

    /** Takes each word's probabilities of 0 to {@code maxFertility}, word after word. */
    public FertilityTable(int maxFertility, double[] probabilities) {
        this.maxFertility = maxFertility;
        this.probabilities = probabilities;
    }

    /** Estimates the table from counts that are indexed by {@link #cell}. */
    public static FertilityTable normalize(int maxFertility, double[] counts) {
        int width = maxFertility + 1;
        double[] average = new double[width];
        for (int cell = 0; cell < counts.length; cell++) {
            average[cell % width] += counts[cell];
        }
        Distributions.normalize(average, 0, width, PRIOR);
        double[] probabilities = new double[counts.length];
        Arrays.setAll(probabilities, cell -> counts[cell] + PRIOR * average[cell % width]);
        for (int start = 0; start < counts.length; start += width) {
            Distributions.normalize(probabilities, start, start + width, 0);
        }
        return new FertilityTable(maxFertility, probabilities);
    }

    /** The greatest fertility that is possible. */
    public int maxFertility() {
        return maxFertility;
    }

    /** The number of cells. */
    public int cells() {
        return probabilities.length;
    }

    /** Where a word's fertility is counted. */
    public int cell(int fertility, int target) {
        return target * (maxFertility + 1) + fertility;
    }

    /** Pr(fertility | target), which is 0 beyond {@link #maxFertility()}. */
    public double probability(int fertility, int target) {
        return fertility > maxFertility ? 0 : probabilities[cell(fertility, target)];
    }

    public void write(StoredOutput out) throws IOException {
        out.writeInt(maxFertility);
        out.writeDoubles(probabilities);
    }

    public static FertilityTable read(StoredInput in) throws IOException {
        return new FertilityTable(in.readInt(), in.readDoubles());
    }
}
