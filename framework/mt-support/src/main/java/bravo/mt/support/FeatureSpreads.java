package bravo.mt.support;

import bravo.mt.api.tune.Candidate;
import java.util.List;
import java.util.stream.IntStream;

/** The scale of each feature, by which tuning compares a count of words with a sum of logarithms. */
public final class FeatureSpreads {
    /** Relative differences below this are floating-point rounding. */
    private static final double ROUNDING = 1e-5;

    private FeatureSpreads() {}

    /**
     * Each feature's standard deviation among the candidates of a sentence, or 0 if it never varies. Only sentences
     * in which it varies count, so that a rare feature does not pass for a fine-grained one.
     */
    public static double[] of(List<List<Candidate>> candidates, int features) {
        double[] variances = new double[features];
        int[] sentences = new int[features];
        for (List<Candidate> list : candidates) {
            float[] first = list.get(0).features();
            double[] sums = new double[features];
            double[] squares = new double[features];
            for (Candidate candidate : list) {
                for (int feature = 0; feature < features; feature++) {
                    double difference = candidate.features()[feature] - first[feature];
                    sums[feature] += difference;
                    squares[feature] += difference * difference;
                }
            }
            for (int feature = 0; feature < features; feature++) {
                double mean = sums[feature] / list.size();
                double variance = squares[feature] / list.size() - mean * mean;
                if (Math.sqrt(variance) > ROUNDING * Math.abs(first[feature])) {
                    variances[feature] += variance;
                    sentences[feature]++;
                }
            }
        }
        return IntStream.range(0, features)
                .mapToDouble(feature -> Math.sqrt(variances[feature] / Math.max(1, sentences[feature])))
                .toArray();
    }
}
