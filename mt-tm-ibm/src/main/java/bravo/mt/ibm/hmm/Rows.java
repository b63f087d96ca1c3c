package bravo.mt.ibm.hmm;

/** The inner loops. Each walks separate arrays with one index, the only shape that the JIT of Java 17 vectorizes. */
final class Rows {
    private Rows() {}

    static void scale(float[] values, float factor, float[] into, int from, int to) {
        for (int each = from; each < to; each++) {
            into[each] = values[each] * factor;
        }
    }

    /** Scales, and adds a trace that keeps a long run of products clear of subnormal numbers, which are slow. */
    static void scaleAboveFloor(float[] values, float factor, float[] into, int length) {
        for (int each = 0; each < length; each++) {
            into[each] = values[each] * factor + 1e-20f;
        }
    }

    /** The JIT may not reorder a sum of floats, so two run side by side, here and in {@link #dot}. */
    static float sum(float[] values, int length) {
        float even = length % 2 == 0 ? 0 : values[length - 1];
        float odd = 0;
        for (int each = 1; each < length; each += 2) {
            even += values[each - 1];
            odd += values[each];
        }
        return even + odd;
    }

    static void addScaled(float[] values, float factor, float[] into, int length) {
        for (int each = 0; each < length; each++) {
            into[each] += values[each] * factor;
        }
    }

    static void root(float[] values, int from, int to) {
        for (int each = from; each < to; each++) {
            values[each] = (float) Math.sqrt(values[each]);
        }
    }

    static void multiply(float[] values, float[] into, int length) {
        for (int each = 0; each < length; each++) {
            into[each] *= values[each];
        }
    }

    static float dot(float[] left, float[] right, int length) {
        float even = length % 2 == 0 ? 0 : left[length - 1] * right[length - 1];
        float odd = 0;
        for (int each = 1; each < length; each += 2) {
            even += left[each - 1] * right[each - 1];
            odd += left[each] * right[each];
        }
        return even + odd;
    }
}
