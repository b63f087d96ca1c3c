package bravo.mt.lm.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Replaces floats by the means of a few cells. Cells are as dense as the cube root of the values' density, which
 * minimizes the squared error (Panter and Dite 1951). Zero and minus infinity stay exact, so states stay as short.
 */
final class Quantizer {
    /** Values are first counted in bins of floats that differ only in these low bits. */
    private static final int DROPPED_BITS = 14;

    private static final int BINS = 1 << (Float.SIZE - DROPPED_BITS);
    private static final int ZERO = bin(Float.floatToRawIntBits(0));
    private static final int IMPOSSIBLE = bin(Float.floatToRawIntBits(Float.NEGATIVE_INFINITY));

    private final int[] counts = new int[BINS];
    private final double[] sums = new double[BINS];

    private Quantizer() {}

    static ValueEncoder fit(IntColumnFile column, int bits) throws IOException {
        Quantizer quantizer = new Quantizer();
        IntColumnFile.Reader values = column.scan();
        for (int i = 0; i < column.size(); i++) {
            int value = values.get(i);
            quantizer.counts[bin(value)]++;
            quantizer.sums[bin(value)] += Float.intBitsToFloat(value);
        }
        return quantizer.divide(1 << bits);
    }

    private ValueEncoder divide(int cells) {
        int ordinaryCells = cells - 2;
        int[] cellOf = new int[BINS];
        cellOf[ZERO] = ordinaryCells;
        cellOf[IMPOSSIBLE] = ordinaryCells + 1;
        int[] used = IntStream.range(0, BINS)
                .filter(bin -> counts[bin] > 0 && bin != ZERO && bin != IMPOSSIBLE)
                .toArray();
        double[] weights = IntStream.range(0, used.length)
                .mapToDouble(i -> weight(used, i))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double[] cellSums = new double[cells];
        int[] cellCounts = new int[cells];
        double before = 0;
        for (int i = 0; i < used.length; i++) {
            int bin = used[i];
            int cell = Math.min(ordinaryCells - 1, (int) ((before + weights[i] / 2) / total * ordinaryCells));
            before += weights[i];
            cellOf[bin] = cell;
            cellSums[cell] += sums[bin];
            cellCounts[cell] += counts[bin];
        }
        float[] table = new float[cells];
        for (int cell = 0; cell < ordinaryCells; cell++) {
            table[cell] = (float) (cellSums[cell] / Math.max(1, cellCounts[cell]));
        }
        table[cellOf[IMPOSSIBLE]] = Float.NEGATIVE_INFINITY;
        return new ValueEncoder(ValueCode.of(table), value -> cellOf[bin(value)]);
    }

    /**
     * A bin's claim on cells: the cube root of count × width², where the width is the distance between the neighbouring
     * bins' means, at most 1.
     */
    private double weight(int[] used, int i) {
        double width = Math.min(1, mean(used[Math.min(i + 1, used.length - 1)]) - mean(used[Math.max(i - 1, 0)]));
        return StrictMath.cbrt(counts[used[i]] * width * width);
    }

    private double mean(int bin) {
        return sums[bin] / counts[bin];
    }

    /** Bins ascend with their values. */
    private static int bin(int floatBits) {
        return (floatBits < 0 ? ~floatBits : floatBits | Integer.MIN_VALUE) >>> DROPPED_BITS;
    }
}
