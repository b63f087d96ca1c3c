package bravo.mt.decoder.tune;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.tune.Candidate;
import bravo.mt.api.tune.Tuner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Minimum error rate training (Och 2003), along each feature and along random directions. */
@Plugin(name = "mert", description = "Minimum error rate training: exact line searches, fit for a dozen features")
public record Mert(
        @Setting(value = "Random starts besides the given weights", min = 0)
        int restarts,

        @Setting(value = "Random directions in each pass, besides one for each feature", min = 0)
        int directions,

        @Setting(value = "The most passes over the directions from one start", min = 1)
        int passes,

        @Setting("Decides the starts and the directions") long seed)
        implements Tuner {
    public Mert() {
        this(3, 10, 8, 1);
    }

    @Override
    public double[] tune(
            List<List<Candidate>> candidates, double[] weights, ToDoubleFunction<double[]> objective, Job job) {
        TuningProblem problem = new TuningProblem(candidates, weights, objective, job.threads());
        long[] seeds = new Random(seed).longs(restarts + 1L).toArray();
        return problem.best(Parallel.map(seeds.length, job.threads(), start -> {
            Random random = new Random(seeds[start]);
            double[] point = problem.start();
            WeightVectors.add(point, start == 0 ? 0 : 1, randomDirection(problem, random));
            return climb(problem, point, random);
        }));
    }

    private double[] climb(TuningProblem problem, double[] weights, Random random) {
        double value = problem.value(weights);
        boolean moved = true;
        for (int pass = 0; pass < passes && moved; pass++) {
            moved = false;
            for (double[] direction : lines(problem, random)) {
                LineSearch.Point best = LineSearch.best(problem, weights, direction);
                if (best.value() > value) {
                    WeightVectors.add(weights, best.distance(), direction);
                    value = best.value();
                    moved = true;
                }
            }
        }
        return weights;
    }

    private List<double[]> lines(TuningProblem problem, Random random) {
        List<double[]> lines = new ArrayList<>();
        for (int feature : problem.varying()) {
            double[] axis = new double[problem.start().length];
            axis[feature] = 1;
            lines.add(axis);
        }
        for (int each = 0; each < directions; each++) {
            lines.add(randomDirection(problem, random));
        }
        Collections.shuffle(lines, random);
        return lines;
    }

    /** A Gaussian direction among the features that vary, with a Euclidean length of about 1. */
    private static double[] randomDirection(TuningProblem problem, Random random) {
        double[] direction = new double[problem.start().length];
        int[] varying = problem.varying();
        for (int feature : varying) {
            direction[feature] = random.nextGaussian() / Math.sqrt(varying.length);
        }
        return direction;
    }
}
