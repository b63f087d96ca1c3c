package bravo.mt.pipeline.tune;

import bravo.mt.api.search.Feature;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Maps between a model's weights and the vector that a tuner optimizes. That vector has the free weights, and then one
 * weight for the weighted sum of all features whose weights the user has fixed. Only the ratios of weights choose a
 * translation, so a tuner may change that last one too; {@link #rescale} brings it back towards 1.
 */
final class FreeWeights {
    /** The largest factor by which keeping the ratio to the fixed weights may change the scale of the free ones. */
    private static final double MAX_SCALE_RATIO = 4;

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

    /** Turns the values of all features into those of the free ones, followed by the weighted sum of the fixed ones. */
    float[] project(float[] values) {
        float[] projected = new float[free.length + 1];
        for (int each = 0, next = 0; each < values.length; each++) {
            if (next < free.length && free[next] == each) {
                projected[next++] = values[each];
            } else {
                projected[free.length] += (float) (features.get(each).weight() * values[each]);
            }
        }
        return projected;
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
     * Scales tuned weights to the norm of the initial ones, on which the decoder's pruning thresholds depend. If the
     * fixed features vary among candidates, it scales so that their weight is 1 instead, within a limit. A feature that
     * is constant in every n-best list keeps its initial weight.
     *
     * @param spreads each feature's standard deviation within an n-best list
     * @param trust how far to go from the initial weights to the tuned ones, from 0 to 1
     */
    double[] rescale(double[] tuned, double[] spreads, double trust) {
        double[] start = start();
        double norm = norm(tuned, spreads);
        double wanted = norm(start, spreads);
        double scale = norm > 0 && wanted > 0 ? wanted / norm : 1;
        if (spreads[free.length] > 0 && tuned[free.length] > 0) {
            scale = Math.max(scale / MAX_SCALE_RATIO, Math.min(scale * MAX_SCALE_RATIO, 1 / tuned[free.length]));
        }
        double[] weights = start.clone();
        for (int each = 0; each < free.length; each++) {
            if (spreads[each] > 0) {
                weights[each] += trust * (scale * tuned[each] - start[each]);
            }
        }
        return weights;
    }

    private static double norm(double[] weights, double[] spreads) {
        return IntStream.range(0, weights.length)
                .mapToDouble(each -> Math.abs(weights[each]) * spreads[each])
                .sum();
    }
}
