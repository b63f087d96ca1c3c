package bravo.mt.pipeline.tune;

import bravo.mt.api.search.Feature;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The weights as a tuner sees them: those that are free, and last the weight of the sum of the fixed features. Only the
 * weights' ratios choose a translation, so a tuner may change the last one too; scaling brings it back to 1.
 */
final class FreeWeights {
    /** How far the fixed weights may pull the others from their scale. */
    private static final double SLACK = 4;

    private final List<Feature> features;

    private final int[] free;

    FreeWeights(List<String> names, double[] weights, Map<String, Double> fixed) {
        features = IntStream.range(0, weights.length)
                .mapToObj(each -> new Feature(names.get(each), weights[each]))
                .toList();

        free = IntStream.range(0, features.size())
                .filter(each -> !fixed.containsKey(features.get(each).name()))
                .toArray();
    }

    double[] start() {
        return DoubleStream.concat(
                        Arrays.stream(free)
                                .mapToDouble(each -> features.get(each).weight()),
                        DoubleStream.of(1))
                .toArray();
    }

    /** The values of all features, as a tuner sees them. */
    float[] project(float[] values) {
        float[] seen = new float[free.length + 1];
        for (int each = 0, next = 0; each < values.length; each++) {
            if (next < free.length && free[next] == each) {
                seen[next++] = values[each];
            } else {
                seen[free.length] += (float) (features.get(each).weight() * values[each]);
            }
        }
        return seen;
    }

    /** Every feature's weight, in the model's order. */
    double[] all(double[] weights) {
        double[] all = features.stream().mapToDouble(Feature::weight).toArray();
        for (int each = 0; each < free.length; each++) {
            all[free[each]] = weights[each];
        }
        return all;
    }

    Map<String, Double> named(double[] weights) {
        double[] all = all(weights);
        Map<String, Double> named = new LinkedHashMap<>();
        for (int each = 0; each < all.length; each++) {
            named.put(features.get(each).name(), all[each]);
        }
        return named;
    }

    /**
     * Brings tuned weights to the scale of the first ones, on which the decoder's thresholds depend, or to that of the
     * fixed ones if they matter. A feature that tells no candidates apart keeps its first weight.
     *
     * @param trust how far to go from the first weights to the tuned ones, from 0 to 1
     */
    double[] rescale(double[] tuned, double[] spreads, double trust) {
        double[] start = start();
        double size = size(tuned, spreads);
        double wanted = size(start, spreads);
        double scale = size > 0 && wanted > 0 ? wanted / size : 1;
        if (spreads[free.length] > 0 && tuned[free.length] > 0) {
            scale = Math.max(scale / SLACK, Math.min(scale * SLACK, 1 / tuned[free.length]));
        }
        double[] weights = start.clone();
        for (int each = 0; each < free.length; each++) {
            if (spreads[each] > 0) {
                weights[each] += trust * (scale * tuned[each] - start[each]);
            }
        }
        return weights;
    }

    private static double size(double[] weights, double[] spreads) {
        return IntStream.range(0, weights.length)
                .mapToDouble(each -> Math.abs(weights[each]) * spreads[each])
                .sum();
    }
}
