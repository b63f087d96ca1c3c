package bravo.mt.decoder.tune;

import bravo.mt.api.Parallel;
import bravo.mt.api.tune.Candidate;
import bravo.mt.support.FeatureSpreads;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The n-best lists and the objective, standardized: each feature, and the model score under the initial weights, has a
 * standard deviation of 1 within a sentence. So a tuner's step sizes suit any model.
 */
final class TuningProblem {
    private final List<SentenceCandidates> sentences;
    private final ToDoubleFunction<double[]> objective;
    private final double[] given;
    /**
     * Multiplies the caller's weights into standardized ones; 0 for a feature that is constant in every n-best list.
     */
    private final double[] units;

    TuningProblem(
            List<List<Candidate>> candidates, double[] weights, ToDoubleFunction<double[]> objective, int threads) {
        double[] spreads = FeatureSpreads.of(candidates, weights.length);
        sentences =
                Parallel.map(candidates.size(), threads, each -> new SentenceCandidates(candidates.get(each), spreads));
        this.objective = objective;
        given = weights;
        double[] scaled = product(weights, spreads);
        double spread = standardDeviation(sentence -> sentence.scores(scaled));
        units = WeightVectors.times(spread > 0 ? 1 / spread : 1, spreads);
    }

    List<SentenceCandidates> sentences() {
        return sentences;
    }

    ToDoubleFunction<double[]> objective() {
        return objective;
    }

    /** The initial weights, standardized. */
    double[] start() {
        return product(given, units);
    }

    /** The features that are not constant in every n-best list. */
    int[] varying() {
        return IntStream.range(0, units.length)
                .filter(feature -> units[feature] > 0)
                .toArray();
    }

    /** The standard deviation, within a sentence, of some value of its candidates. */
    double standardDeviation(Function<SentenceCandidates, double[]> values) {
        return Math.sqrt(sentences.stream()
                .map(values)
                .mapToDouble(WeightVectors::variance)
                .average()
                .orElse(0));
    }

    /** The summed statistics of the candidates that some weights choose. */
    double[] statistics(double[] weights) {
        double[] sum = new double[sentences.get(0).statistics(0).length];
        for (SentenceCandidates sentence : sentences) {
            WeightVectors.add(sum, 1, sentence.statistics(WeightVectors.argMax(sentence.scores(weights))));
        }
        return sum;
    }

    /** The objective of the 1-best candidates under some standardized weights. */
    double value(double[] weights) {
        return objective.applyAsDouble(statistics(weights));
    }

    /** Of some standardized weight vectors, the first with the highest objective, converted to the caller's units. */
    double[] best(List<double[]> choices) {
        double[] best = choices.get(
                WeightVectors.argMax(choices.stream().mapToDouble(this::value).toArray()));
        double[] weights = new double[best.length];
        Arrays.setAll(weights, feature -> units[feature] > 0 ? best[feature] / units[feature] : given[feature]);
        return weights;
    }

    private static double[] product(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(each -> one[each] * other[each])
                .toArray();
    }
}
