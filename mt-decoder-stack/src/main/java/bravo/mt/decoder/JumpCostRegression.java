package bravo.mt.decoder;

/**
 * Predicts an option's residual (its real score minus its estimate) from the distance jumped to reach it: residual =
 * intercept + slope * distance. The search does not know which scorers penalize reordering, so it fits this line by
 * least squares to the extensions that it has scored in this sentence.
 */
final class JumpCostRegression {
    private double count;
    private double distanceSum;
    private double squaredDistanceSum;
    private double residualSum;
    private double productSum;
    private double intercept;
    private double slope;

    double of(int distance) {
        return intercept + slope * distance;
    }

    void observe(int distance, double residual) {
        count++;
        distanceSum += distance;
        squaredDistanceSum += distance * distance;
        residualSum += residual;
        productSum += distance * residual;
    }

    /** Fits the line again. Predictions do not change between calls, so that those in one queue are comparable. */
    void update() {
        if (count > 0) {
            // The 1 keeps the line level while all distances are the same.
            slope = (productSum - distanceSum * residualSum / count)
                    / (squaredDistanceSum - distanceSum * distanceSum / count + 1);
            intercept = (residualSum - slope * distanceSum) / count;
        }
    }
}
