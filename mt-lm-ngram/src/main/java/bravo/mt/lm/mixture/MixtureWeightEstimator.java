package bravo.mt.lm.mixture;

import bravo.mt.api.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Estimates a mixture's weights by EM. The E step finds each component's posterior (its <em>share</em>) for each
 * held-out word. The M step rescales the biases to match the posteriors, which is exact for constant weights. For
 * contextual weights it also updates the slopes, by Böhning's (1992) bound on the Hessian of multinomial logistic
 * regression.
 */
final class MixtureWeightEstimator {
    /** EM converges slowly where the components agree on most words, so a reported round takes several steps. */
    private static final int STEPS_IN_A_ROUND = 10;

    private static final int MAX_ROUNDS = 30;
    /** The rounds end when perplexity falls by a smaller share than this. */
    private static final double CONVERGENCE_THRESHOLD = 5e-5;
    /** The precision of a Gaussian prior on the slopes, which keeps a short held-out text from being overfitted. */
    private static final double SLOPE_PRIOR = 10;
    /** A pseudo-count for each component, so that no weight reaches 0. */
    private static final double PRIOR_WORDS = 0.01;
    /** Böhning's bound on the second derivative of a log-softmax. */
    private static final double CURVATURE = 0.5;

    private static final int SOLVER_SWEEPS = 100;

    private final List<MixtureObservation> observations;
    private final MixtureWeights weights;
    private final int models;
    private final double[] means;
    /** An upper bound on the curvature in the slopes: the features' scatter about their means, and the prior. */
    private final double[][] bound;

    private MixtureWeightEstimator(List<MixtureObservation> observations, int models) {
        this.observations = observations;
        this.models = models;
        int features = observations.get(0).features.length;
        weights = new MixtureWeights(models, features);
        means = new double[features];
        Arrays.setAll(means, feature -> sum(seen -> seen.features[feature]) / observations.size());
        bound = new double[features][features];
        IntStream.range(0, features).forEach(row -> {
            Arrays.setAll(bound[row], column -> CURVATURE * sum(seen -> centred(seen, row) * centred(seen, column)));
            bound[row][row] += SLOPE_PRIOR;
        });
    }

    static MixtureWeights estimate(List<MixtureObservation> observations, int models, Job job) {
        if (observations.isEmpty()) {
            job.warn("the text is too short to set any aside, so the mixture's weights are equal");
            return new MixtureWeights(models, 0);
        }
        return new MixtureWeightEstimator(observations, models).run(job);
    }

    private MixtureWeights run(Job job) {
        Expectation now = expect();
        double before = Double.POSITIVE_INFINITY;
        for (int round = 1; round <= MAX_ROUNDS && now.perplexity() < before * (1 - CONVERGENCE_THRESHOLD); round++) {
            before = now.perplexity();
            for (int step = 0; step < STEPS_IN_A_ROUND; step++) {
                updateBiases(now);
                if (means.length > 0) {
                    updateSlopes(expect());
                }
                now = expect();
            }
            job.round("mixture", round, now.perplexity());
        }
        job.note(Arrays.stream(now.weightSums)
                .mapToObj(sum -> String.format(Locale.ROOT, "%.3f", sum / observations.size()))
                .collect(Collectors.joining(", ", "mixture, mean weights: ", "")));
        return weights;
    }

    private Expectation expect() {
        Expectation expectation = new Expectation();
        observations.forEach(expectation::add);
        return expectation;
    }

    private void updateBiases(Expectation expected) {
        for (int model = 0; model < models; model++) {
            double ratio = (expected.shareSums[model] + PRIOR_WORDS) / (expected.weightSums[model] + PRIOR_WORDS);
            weights.raiseBias(model, StrictMath.log(ratio));
        }
    }

    /** Solves bound × change = gradient for each model's slopes, by Gauss-Seidel. */
    private void updateSlopes(Expectation expected) {
        for (int model = 0; model < models; model++) {
            double[] change = new double[means.length];
            for (int sweep = 0; sweep < SOLVER_SWEEPS; sweep++) {
                for (int feature = 0; feature < change.length; feature++) {
                    double rest = expected.gradients[model][feature] - SLOPE_PRIOR * weights.slope(model, feature);
                    for (int other = 0; other < change.length; other++) {
                        rest -= bound[feature][other] * change[other];
                    }
                    change[feature] += rest / bound[feature][feature];
                }
            }
            for (int feature = 0; feature < change.length; feature++) {
                weights.raiseSlope(model, feature, change[feature], means[feature]);
            }
        }
    }

    private double centred(MixtureObservation seen, int feature) {
        return seen.features[feature] - means[feature];
    }

    private double sum(ToDoubleFunction<MixtureObservation> term) {
        return observations.stream().mapToDouble(term).sum();
    }

    /** The sums of an E step. */
    private final class Expectation {
        final double[] weightSums = new double[models];
        final double[] shareSums = new double[models];
        final double[][] gradients = new double[models][means.length];
        private final double[] local = new double[models];
        private double logLikelihood;

        void add(MixtureObservation seen) {
            weights.compute(seen.features, local);
            double probability = 0;
            for (int model = 0; model < models; model++) {
                probability += local[model] * seen.probabilities[model];
            }
            logLikelihood += StrictMath.log(probability);
            for (int model = 0; model < models; model++) {
                double share = local[model] * seen.probabilities[model] / probability;
                weightSums[model] += local[model];
                shareSums[model] += share;
                for (int feature = 0; feature < means.length; feature++) {
                    gradients[model][feature] += (share - local[model]) * centred(seen, feature);
                }
            }
        }

        double perplexity() {
            return StrictMath.exp(-logLikelihood / observations.size());
        }
    }
}
