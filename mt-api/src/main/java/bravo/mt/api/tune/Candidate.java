package bravo.mt.api.tune;

/**
 * One translation of a sentence of the tuning set. The arrays are not to be changed.
 *
 * @param features its features' values, in the order of the weights
 * @param statistics its row of the metric's statistics
 */
public record Candidate(float[] features, double[] statistics) {}
