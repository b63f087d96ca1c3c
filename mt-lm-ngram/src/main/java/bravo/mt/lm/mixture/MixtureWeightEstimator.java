package bravo.mt.lm.mixture;

import bravo.mt.api.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Estimates a mixture's weights by EM. The E step shares each held-out word out among the models. The M step scales
 * the weights to those shares, which is exact for constant weights, or else moves the slopes towards them by Böhning's
 * bound for logistic regression.
 */
final class MixtureWeightEstimator {
    /** EM creeps where models agree on most words, so a reported round takes several steps. */
    private static final int STEPS_IN_A_ROUND = 10;

    private static final int MAX_ROUNDS = 30;
    /** The rounds end when perplexity falls by a smaller share than this. */
    private static final double CONVERGENCE_THRESHOLD = 5e-5;
    /** The precision of a Gaussian prior on the slopes, which keeps a short held-out text from being overfitted. */
    private static final double SLOPE_PRIOR = 10;
    /** Words that each model is credited with beforehand, so that no weight reaches 0. */
    private static final double PRIOR_WORDS = 0.01;
    /** The most that the curvature of a softmax's logarithm can be. */
    private static final double CURVATURE = 0.5;

    private static final int SOLVER_SWEEPS = 100;

    private final List<MixtureObservation> observations;
    private final MixtureWeights weights;
    private final int models;
    private final double[] means;
    /** An upper bound on the curvature in the slopes: the cues' scatter about their means, and the prior. */
    private final double[][] bound;

    private MixtureWeightEstimator(List<MixtureObservation> observations, int models) {
        this.observations = observations;
        this.models = models;
        int cues = observations.get(0).cues.length;
        weights = new MixtureWeights(models, cues);
        means = new double[cues];
        Arrays.setAll(means, cue -> sum(seen -> seen.cues[cue]) / observations.size());
        bound = new double[cues][cues];
        IntStream.range(0, cues).forEach(row -> {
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
                for (int cue = 0; cue < change.length; cue++) {
                    double rest = expected.gradients[model][cue] - SLOPE_PRIOR * weights.slope(model, cue);
                    for (int other = 0; other < change.length; other++) {
                        rest -= bound[cue][other] * change[other];
                    }
                    change[cue] += rest / bound[cue][cue];
                }
            }
            for (int cue = 0; cue < change.length; cue++) {
                weights.raiseSlope(model, cue, change[cue], means[cue]);
            }
        }
    }

    private double centred(MixtureObservation seen, int cue) {
        return seen.cues[cue] - means[cue];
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
            weights.compute(seen.cues, local);
            double probability = 0;
            for (int model = 0; model < models; model++) {
                probability += local[model] * seen.probabilities[model];
            }
            logLikelihood += StrictMath.log(probability);
            for (int model = 0; model < models; model++) {
                double share = local[model] * seen.probabilities[model] / probability;
                weightSums[model] += local[model];
                shareSums[model] += share;
                for (int cue = 0; cue < means.length; cue++) {
                    gradients[model][cue] += (share - local[model]) * centred(seen, cue);
                }
            }
        }

        double perplexity() {
            return StrictMath.exp(-logLikelihood / observations.size());
        }
    }
}
