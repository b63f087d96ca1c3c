package bravo.mt.translator.search;

import bravo.mt.api.search.Scores;

/** Accumulates the dot product of the weights and the feature values that scorers report. */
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

    /** Selects the scorer whose features start at this index of the weight vector. */
    final Scores from(int firstFeature) {
        first = firstFeature;
        return this;
    }

    /** The index in the weight vector of one of the selected scorer's features. */
    final int indexOf(int feature) {
        return first + feature;
    }

    @Override
    public void add(int feature, double value) {
        // Negative infinity forbids an option even if the feature's weight is zero or negative.
        total += value == Double.NEGATIVE_INFINITY ? value : weights[first + feature] * value;
    }

    /** Returns the sum, and starts the next. */
    final double take() {
        double sum = total;
        total = 0;
        return sum;
    }
}
