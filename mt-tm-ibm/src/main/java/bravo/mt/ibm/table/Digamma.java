package bravo.mt.ibm.table;

/** The derivative of the logarithm of the gamma function. */
final class Digamma {
    /** From here on the asymptotic series is good to eight places. */
    private static final double LARGE = 6;

    private Digamma() {}

    /** Takes a positive number. */
    static double of(double argument) {
        double sum = 0;
        double shifted = argument;
        while (shifted < LARGE) {
            sum -= 1 / shifted++;
        }
        double inverseSquare = 1 / (shifted * shifted);
        double series = inverseSquare * (1.0 / 12 - inverseSquare * (1.0 / 120 - inverseSquare / 252));
        return sum + StrictMath.log(shifted) - 0.5 / shifted - series;
    }
}
