package bravo.mt.scorers.neural;

/** The inner loops. Java 17 vectorizes a loop over whole arrays with one index, no branch and no running sum. */
final class VectorMath {
    /** Scales any positive activation past 1, which gives a step function without a branch. */
    private static final float STEEP = 1e30f;

    private VectorMath() {}

    static void add(float[] sum, float[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += term[i];
        }
    }

    static void rectify(float[] hidden, float[] mask) {
        for (int i = 0; i < hidden.length; i++) {
            hidden[i] = Math.max(0, hidden[i]) * mask[i];
        }
    }

    /** Takes a gradient back through {@link #rectify}, and scales it. */
    static void backpropagateRectifier(float[] gradient, float[] hidden, float[] mask, float scale) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= Math.min(1, hidden[i] * STEEP) * mask[i] * scale;
        }
    }

    /** Adds one output's error to the hidden layer's gradient, and takes a gradient step on that output's row. */
    static void backpropagateOutput(float[] row, float[] hidden, float[] gradient, float error, float rate) {
        float step = error * rate;
        for (int i = 0; i < row.length; i++) {
            float weight = row[i];
            gradient[i] += error * weight;
            row[i] = weight - step * hidden[i];
        }
    }

    /** A sum of floats is never vectorized, but four separate ones overlap in the processor. */
    static float dot(float[] a, float[] b) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int whole = a.length & ~3;
        for (int i = 0; i < whole; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (int i = whole; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    static void softmax(float[] values) {
        float highest = Float.NEGATIVE_INFINITY;
        for (float value : values) {
            highest = Math.max(highest, value);
        }
        float sum = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) Math.exp(values[i] - highest);
            sum += values[i];
        }
        for (int i = 0; i < values.length; i++) {
            values[i] /= sum;
        }
    }
}
