package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.tune.Candidate;
import bravo.mt.api.tune.Tuner;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link Tuner}: it comes near a planted optimum, changes none of its arguments, takes lists that leave no
 * choice, and gives the same weights with any number of threads.
 */
public abstract class TunerContract extends PluginContract<Tuner> {
    private static final double[] PLANTED = {1, -0.6, 0.3};

    /** For a subclass, which JUnit makes. */
    protected TunerContract() {
        super(Tuner.class);
    }

    @Test
    void comesNearAPlantedOptimum() {
        List<List<Candidate>> candidates = candidates(8);
        double before = objectiveUnder(start(), candidates);
        double best = objectiveUnder(PLANTED, candidates);
        double after = objectiveUnder(tune(candidates, start(), 1), candidates);
        require(
                after >= before + 0.9 * (best - before),
                "tuning takes the objective from %.2f to %.2f, where %.2f is possible; it is to be as high as can be",
                before,
                after,
                best);
    }

    @Test
    void changesNoneOfItsArguments() {
        List<List<Candidate>> candidates = candidates(8);
        double[] weights = start();
        tune(candidates, weights, 1);
        describe(candidates(8), start())
                .requireSame(describe(candidates, weights), 0, "tune() changes an array that it was given; copy it");
    }

    @Test
    void takesSentencesWithOneCandidate() {
        tune(candidates(1), start(), 1);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameWeights() {
        describe(List.of(), tune(candidates(8), start(), 1))
                .requireSame(
                        describe(List.of(), tune(candidates(8), start(), 3)),
                        0,
                        "1 thread and 3 find other weights; seed what is random, and sum in a fixed order");
    }

    private double[] tune(List<List<Candidate>> candidates, double[] weights, int threads) {
        double[] tuned = Checks.surviving(
                "one or more candidates for each sentence",
                () -> plugin().tune(candidates, weights, TunerContract::objective, Job.silent(threads)));
        require(
                tuned.length == weights.length && Arrays.stream(tuned).allMatch(Double::isFinite),
                "tune() gives %s; give a finite weight for each feature, even where no choice is left",
                Arrays.toString(tuned));
        return tuned;
    }

    private static double[] start() {
        return new double[] {0.1, 0.3, -0.2};
    }

    /** A percentage: the statistics are a number of points, and the number that was possible. */
    private static double objective(double[] sum) {
        return sum[1] == 0 ? 0 : 100 * sum[0] / sum[1];
    }

    /** Candidates whose points rise with their score under the planted weights. */
    private static List<List<Candidate>> candidates(int each) {
        Random random = new Random(1);
        Supplier<Candidate> candidate = () -> {
            float[] features = new float[PLANTED.length];
            for (int at = 0; at < features.length; at++) {
                features[at] = (float) (3 * random.nextGaussian());
            }
            return new Candidate(features, new double[] {10 / (1 + Math.exp(-dot(PLANTED, features) / 3)), 10});
        };
        return Stream.generate(() -> Stream.generate(candidate).limit(each).toList())
                .limit(80)
                .toList();
    }

    private static double objectiveUnder(double[] weights, List<List<Candidate>> candidates) {
        double[] sum = new double[2];
        for (List<Candidate> sentence : candidates) {
            Candidate best = Collections.max(sentence, Comparator.comparingDouble(one -> dot(weights, one.features())));
            Arrays.setAll(sum, at -> sum[at] + best.statistics()[at]);
        }
        return objective(sum);
    }

    private static double dot(double[] weights, float[] features) {
        return IntStream.range(0, weights.length)
                .mapToDouble(at -> weights[at] * features[at])
                .sum();
    }

    private static RecordedAnswers describe(List<List<Candidate>> candidates, double[] weights) {
        RecordedAnswers answers = new RecordedAnswers().addEach("a weight", weights);
        candidates.stream()
                .flatMap(List::stream)
                .forEach(candidate -> answers.addEach("a statistic", candidate.statistics())
                        .add("features", Arrays.toString(candidate.features())));
        return answers;
    }
}
