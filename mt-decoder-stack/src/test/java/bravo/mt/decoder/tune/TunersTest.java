package bravo.mt.decoder.tune;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.tune.Candidate;
import bravo.mt.api.tune.Tuner;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TunersTest {
    /** The third feature is noise, the fifth never varies, and the scales run over five orders of magnitude. */
    private static final double[] SCALES = {1, 1000, 30, 0.01, 0};

    private static final double[] PLANTED = {1, -0.002, 0, 100, 0};
    private static final double[] START = {1, 0.001, 0.05, 0, 7};
    /** A ratio of sums, as real metrics are. */
    private static double ratio(double[] sum) {
        return sum[0] / sum[1];
    }

    @Test
    void miraFindsPlantedWeightsOfUnlikeScales() {
        assertFindsPlantedWeights(new Mira());
    }

    @Test
    void mertFindsPlantedWeightsOfUnlikeScales() {
        assertFindsPlantedWeights(new Mert());
    }

    @Test
    void miraDoesNotDependOnTheUnitOfTheMetric() {
        List<List<Candidate>> lists = planted(100, 1);
        assertThat(new Mira().tune(lists, START, sum -> 1024 * ratio(sum), Job.silent(1)))
                .isEqualTo(new Mira().tune(lists, START, TunersTest::ratio, Job.silent(1)));
    }

    @Test
    void weightsStayAsTheyAreWhenThereIsNothingToChoose() {
        List<List<Candidate>> single =
                planted(3, 1).stream().map(list -> list.subList(0, 1)).toList();
        for (Tuner tuner : List.of(new Mira(), new Mert())) {
            assertThat(tuner.tune(single, START, TunersTest::ratio, Job.silent(1)))
                    .isEqualTo(START);
        }
    }

    @Test
    void noPointOfAGridBeatsTheLineSearch() {
        for (int seed = 0; seed < 30; seed++) {
            TuningProblem problem = new TuningProblem(planted(4, seed), START, TunersTest::ratio, 1);
            double[] direction = new Random(seed).doubles(START.length, -1, 1).toArray();
            DoubleUnaryOperator along = distance -> {
                double[] point = problem.start();
                WeightVectors.add(point, distance, direction);
                return problem.value(point);
            };
            LineSearch.Point best = LineSearch.best(problem, problem.start(), direction);
            double grid = IntStream.rangeClosed(-1000, 1000)
                    .mapToDouble(step -> step / 50.0)
                    .map(along)
                    .max()
                    .orElseThrow();
            assertThat(along.applyAsDouble(best.distance()))
                    .isEqualTo(best.value())
                    .isGreaterThanOrEqualTo(grid);
        }
    }

    private static void assertFindsPlantedWeights(Tuner tuner) {
        List<List<Candidate>> lists = planted(300, 1);
        double[] tuned = tuner.tune(lists, START, TunersTest::ratio, Job.silent(1));
        List<List<Candidate>> unseen = planted(300, 2);
        assertThat(quality(unseen, START)).isLessThan(0.1 * quality(unseen, PLANTED));
        assertThat(quality(unseen, tuned)).isGreaterThan(0.97 * quality(unseen, PLANTED));
        assertThat(tuned[4]).isEqualTo(START[4]);
        assertThat(tuner.tune(lists, START, TunersTest::ratio, Job.silent(3))).isEqualTo(tuned);
    }

    private static double quality(List<List<Candidate>> lists, double[] weights) {
        return lists.stream()
                .map(list -> Collections.max(list, Comparator.comparingDouble(each -> score(each.features(), weights))))
                .mapToDouble(best -> best.statistics()[0])
                .sum();
    }

    private static List<List<Candidate>> planted(int sentences, long seed) {
        Random random = new Random(seed);
        Supplier<Candidate> candidate = () -> {
            float[] features = new float[SCALES.length];
            for (int each = 0; each < features.length; each++) {
                features[each] = (float) (SCALES[each] * random.nextGaussian());
            }
            return new Candidate(features, new double[] {Math.round(10 * score(features, PLANTED)), 100});
        };
        return Stream.generate(() -> Stream.generate(candidate).limit(20).toList())
                .limit(sentences)
                .toList();
    }

    private static double score(float[] features, double[] weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(each -> features[each] * weights[each])
                .sum();
    }
}
