package bravo.mt.decoder.tune;

import java.util.Arrays;

/** Arithmetic on vectors of weights, scores and metric statistics. */
final class WeightVectors {
    private WeightVectors() {}

    /** Adds a multiple of a row to a sum. */
    static void add(double[] sum, double factor, double[] row) {
        for (int each = 0; each < sum.length; each++) {
            sum[each] += factor * row[each];
        }
    }

    static double[] times(double factor, double[] row) {
        double[] product = new double[row.length];
        add(product, factor, row);
        return product;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int each = 0; each < one.length; each++) {
            sum += one[each] * other[each];
        }
        return sum;
    }

    /** The index of the greatest value; on a tie, the first. */
    static int argMax(double[] values) {
        int best = 0;
        for (int each = 1; each < values.length; each++) {
            best = values[each] > values[best] ? each : best;
        }
        return best;
    }

    static double variance(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0);
    }
}
