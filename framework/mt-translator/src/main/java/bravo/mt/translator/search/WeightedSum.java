package bravo.mt.translator.search;

import bravo.mt.api.search.Scores;

/** Adds up what scorers give, each value times its feature's weight. */
class WeightedSum implements Scores {
    private final double[] weights;
    private int first;
    private double total;

    WeightedSum(double[] weights) {
        this.weights = weights;
    }

    /** An empty sum with the same weights. */
    final WeightedSum emptyCopy() {
        return new WeightedSum(weights);
    }

    /** Turns to the scorer whose features start at this place in the row. */
    final Scores from(int firstFeature) {
        first = firstFeature;
        return this;
    }

    /** Where one of the present scorer's features stands in the row. */
    final int indexOf(int feature) {
        return first + feature;
    }

    @Override
    public void add(int feature, double value) {
        // What is impossible stays so, whatever its weight.
        total += value == Double.NEGATIVE_INFINITY ? value : weights[first + feature] * value;
    }

    /** Returns the sum, and starts the next. */
    final double take() {
        double sum = total;
        total = 0;
        return sum;
    }
}
