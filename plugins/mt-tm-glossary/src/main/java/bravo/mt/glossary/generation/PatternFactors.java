package bravo.mt.glossary.generation;

/**
 * A number for each thing that can happen in a generation pattern of one sentence pair: either its factor in the
 * pattern's probability, or the probability that it did happen. Source positions are h; target positions are j and k.
 */
final class PatternFactors {
    final PositionModel layout;
    /** At [h]: h generates the null word. */
    final double[] nullWord;
    /** At [k][h]: k is the primary word of h. */
    final double[][] primary;
    /** At [k][j]: k is a secondary word of j. */
    final double[][] secondary;
    /** At [k * sides + side][size]: the primary word k has so many secondary words on that side. */
    final double[][] secondaryCount;

    PatternFactors(PositionModel layout, int sourceLength, int targetLength) {
        this.layout = layout;
        nullWord = new double[sourceLength];
        primary = rows(targetLength, sourceLength);
        secondary = rows(targetLength, targetLength);
        secondaryCount = rows(targetLength * layout.sides, layout.maxSecondary + 1);
    }

    /** A matrix of zeros. The JVM makes one much faster row by row than with {@code new double[count][length]}. */
    static double[][] rows(int count, int length) {
        double[][] rows = new double[count][];
        for (int row = 0; row < count; row++) {
            rows[row] = new double[length];
        }
        return rows;
    }

    /** Among posteriors, the probability that k comes from a set of source positions, itself or by its parent. */
    double origin(int k, long sources) {
        double origin = direct(k, sources);
        for (int j = Math.max(0, k - layout.maxDistance);
                j < Math.min(primary.length, k + layout.maxDistance + 1);
                j++) {
            if (secondary[k][j] > 0.01) {
                double isPrimary = 1e-9;
                for (double each : primary[j]) {
                    isPrimary += each;
                }
                origin += secondary[k][j] * direct(j, sources) / isPrimary;
            }
        }
        return origin;
    }

    /** Among posteriors, the probability that k is the primary word of one of a set of source positions. */
    double direct(int k, long sources) {
        double sum = 0;
        for (long left = sources; left != 0; left &= left - 1) {
            sum += primary[k][Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }
}
