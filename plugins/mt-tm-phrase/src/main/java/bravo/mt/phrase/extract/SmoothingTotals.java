package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.Orientation;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.util.Arrays;

/** The sums over a whole table that smoothing needs. They are whole numbers, so their order does not matter. */
final class SmoothingTotals {
    private static final int RARE = 4;
    private static final double FALLBACK_DISCOUNT = 0.7;

    /** How many pairs stand in 1 to {@link #RARE} occurrences. */
    private final long[] pairs = new long[RARE + 1];

    private final long[] orientations = new long[2 * Orientation.COUNT];

    void addPair(int occurrences) {
        if (occurrences <= RARE) {
            pairs[occurrences]++;
        }
    }

    void addSource(int[] numbers) {
        for (int i = 0; i < orientations.length; i++) {
            orientations[i] += numbers[CountLayout.ORIENTATIONS + i];
        }
    }

    byte[] toArray() {
        ByteWriter out = new ByteWriter();
        Arrays.stream(pairs).forEach(out::writeVarLong);
        Arrays.stream(orientations).forEach(out::writeVarLong);
        return out.toArray();
    }

    static SmoothingTotals read(byte[] block) {
        BlockReader in = new BlockReader(block);
        SmoothingTotals totals = new SmoothingTotals();
        Arrays.setAll(totals.pairs, i -> in.readVarLong());
        Arrays.setAll(totals.orientations, i -> in.readVarLong());
        return totals;
    }

    synchronized void add(SmoothingTotals other) {
        Arrays.setAll(pairs, i -> pairs[i] + other.pairs[i]);
        Arrays.setAll(orientations, i -> orientations[i] + other.orientations[i]);
    }

    /**
     * What is taken off a count of 1, of 2, and of more: the discounts of modified Kneser-Ney smoothing (Chen and
     * Goodman 1998), or a fixed one where there are too few pairs to tell.
     */
    double[] discounts() {
        double ratio = pairs[1] / (pairs[1] + 2.0 * pairs[2]);
        double[] discounts = new double[RARE - 1];
        for (int count = 1; count < RARE; count++) {
            double discount = count - (count + 1) * ratio * pairs[count + 1] / pairs[count];
            discounts[count - 1] = discount > 0 && discount < count ? discount : FALLBACK_DISCOUNT;
        }
        return discounts;
    }

    /** The probability of each orientation, on each side, with one occurrence added to each count. */
    double[] orientationPrior(int linkSets) {
        double total = Arrays.stream(orientations).sum() / 2.0 + Orientation.COUNT * linkSets;
        return Arrays.stream(orientations)
                .mapToDouble(count -> (count + linkSets) / total)
                .toArray();
    }
}
