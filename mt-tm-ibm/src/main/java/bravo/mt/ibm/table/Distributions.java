package bravo.mt.ibm.table;

/** Turns runs of counts into probabilities. */
public final class Distributions {
    private Distributions() {}

    /** The sum of {@code values[from..to)}. */
    public static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int each = from; each < to; each++) {
            sum += values[each];
        }
        return sum;
    }

    /**
     * Makes {@code counts[from..to)} sum to 1, in place, after spreading a count of {@code prior} evenly over them.
     * Without any count they are uniform.
     */
    public static void normalize(double[] counts, int from, int to, double prior) {
        double total = sum(counts, from, to) + prior;
        for (int each = from; each < to; each++) {
            counts[each] = total > 0 ? (counts[each] + prior / (to - from)) / total : 1.0 / (to - from);
        }
    }
}
