package bravo.mt.report.compare;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/** Holm's step-down correction, which bounds the chance of even one false finding among many tests. */
final class HolmCorrection {
    private HolmCorrection() {}

    /**
     * Multiplies the smallest p-value by the number of tests, the next by one fewer, and so on. A corrected value is
     * never smaller than the one before it.
     */
    static double[] correct(double[] pValues, int tests) {
        int[] order = IntStream.range(0, pValues.length).toArray();
        IntArrays.stableSort(order, (left, right) -> Double.compare(pValues[left], pValues[right]));
        double[] corrected = new double[pValues.length];
        double greatest = 0;
        for (int rank = 0; rank < order.length; rank++) {
            greatest = Math.max(greatest, (tests - rank) * pValues[order[rank]]);
            corrected[order[rank]] = Math.min(1, greatest);
        }
        return corrected;
    }
}
