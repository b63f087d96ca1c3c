package bravo.mt.ibm.hmm.infer;

/**
 * The inner loops. Each walks separate arrays with one index, the only shape that the JIT of Java 17 vectorizes. Rows
 * are as short as sentences, so starting a loop costs as much as running it, and the busiest take four rows at once.
 */
final class VectorOps {
    static final int AT_ONCE = 4;

    /** A tiny addend that keeps a long run of products from becoming subnormal, which is slow. */
    private static final float FLOOR = 1e-20f;

    private VectorOps() {}

    /** 1 if a value exceeds a bound, or else 0, without a branch. */
    static int exceeds(float value, float bound) {
        return Float.floatToRawIntBits(bound - value) >>> 31;
    }

    static void scale(float[] values, float factor, float[] into, int from, int to) {
        for (int each = from; each < to; each++) {
            into[each] = values[each] * factor;
        }
    }

    static void scaleAboveFloor(float[] values, float factor, float[] into, int length) {
        for (int each = 0; each < length; each++) {
            into[each] = values[each] * factor + FLOOR;
        }
    }

    static void sqrt(float[] values, int length) {
        for (int each = 0; each < length; each++) {
            values[each] = (float) Math.sqrt(values[each]);
        }
    }

    static float dot(float[] left, float[] right, int length) {
        float sum = 0;
        for (int each = 0; each < length; each++) {
            sum += left[each] * right[each];
        }
        return sum;
    }

    /** Sets four results from {@code first} on, each to the dot product of some values and the row chosen there. */
    static void dots(float[] values, float[][] rows, int[] chosen, int first, float[] results, int length) {
        float[] row0 = rows[chosen[first]];
        float[] row1 = rows[chosen[first + 1]];
        float[] row2 = rows[chosen[first + 2]];
        float[] row3 = rows[chosen[first + 3]];
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        for (int each = 0; each < length; each++) {
            float value = values[each];
            sum0 += value * row0[each];
            sum1 += value * row1[each];
            sum2 += value * row2[each];
            sum3 += value * row3[each];
        }
        results[first] = sum0;
        results[first + 1] = sum1;
        results[first + 2] = sum2;
        results[first + 3] = sum3;
    }

    /**
     * Sets values = keep × values + the sum, for k from {@code first} to {@code first + 3}, of scale × factors[k] ×
     * rows[chosen[k]].
     */
    static void addWeightedRows(
            float[][] rows,
            int[] chosen,
            float[] factors,
            int first,
            float scale,
            float keep,
            float[] values,
            int length) {
        float[] row0 = rows[chosen[first]];
        float[] row1 = rows[chosen[first + 1]];
        float[] row2 = rows[chosen[first + 2]];
        float[] row3 = rows[chosen[first + 3]];
        float factor0 = factors[first] * scale;
        float factor1 = factors[first + 1] * scale;
        float factor2 = factors[first + 2] * scale;
        float factor3 = factors[first + 3] * scale;
        for (int each = 0; each < length; each++) {
            values[each] = values[each] * keep
                    + FLOOR
                    + row0[each] * factor0
                    + row1[each] * factor1
                    + row2[each] * factor2
                    + row3[each] * factor3;
        }
    }
}
