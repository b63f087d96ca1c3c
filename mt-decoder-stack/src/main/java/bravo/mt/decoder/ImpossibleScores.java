package bravo.mt.decoder;

/** Turns impossible steps into very costly ones, so that a search has a path to return even if no path is possible. */
final class ImpossibleScores {
    private static final double PENALTY = -1e8;

    private ImpossibleScores() {}

    /** The score itself, or a finite penalty for negative infinity and NaN. */
    static double asPenalty(double score) {
        return score > PENALTY ? score : PENALTY;
    }

    /** Whether a sum of scores holds a penalty. */
    static boolean includesPenalty(double sum) {
        return sum < PENALTY / 2;
    }
}
