package bravo.mt.decoder;

/**
 * Forecasts by how much an option beats its estimate after a jump of some distance. The search does not know its
 * scorers, so it fits a line, by least squares, to the extensions that it has scored in this sentence.
 */
final class JumpCostRegression {
    private double count;
    private double distances;
    private double squares;
    private double surprises;
    private double products;
    private double intercept;
    private double slope;

    double of(int distance) {
        return intercept + slope * distance;
    }

    void observe(int distance, double surprise) {
        count++;
        distances += distance;
        squares += distance * distance;
        surprises += surprise;
        products += distance * surprise;
    }

    /** Takes in what has been observed. Until then forecasts stay the same, and so can be compared. */
    void update() {
        if (count > 0) {
            // The 1 keeps the line level while all distances are the same.
            slope = (products - distances * surprises / count) / (squares - distances * distances / count + 1);
            intercept = (surprises - slope * distances) / count;
        }
    }
}
