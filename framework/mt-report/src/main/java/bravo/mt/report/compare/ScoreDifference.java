package bravo.mt.report.compare;

/**
 * A system's score less the baseline's. The p-values are two-sided.
 *
 * @param bootstrap the p-value by the paired bootstrap
 * @param randomization the p-value by approximate randomization
 * @param holm the latter, corrected by Holm's method for the number of systems that are tested against the baseline
 */
public record ScoreDifference(
        double value, ConfidenceInterval interval, double bootstrap, double randomization, double holm) {
    /** The largest p-value at which a difference counts as significant. */
    public static final double LEVEL = 0.05;

    public boolean isSignificant() {
        return holm <= LEVEL;
    }
}
