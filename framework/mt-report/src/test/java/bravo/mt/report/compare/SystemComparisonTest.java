package bravo.mt.report.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.report.output.SystemOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SystemComparisonTest {
    /** Each output is a number, and the score is their mean. */
    private static final Metric MEAN = new Metric() {
        @Override
        public double[][] statistics(List<Segment> segments) {
            return segments.stream()
                    .map(each -> new double[] {Double.parseDouble(each.hypothesis()), 1})
                    .toArray(double[][]::new);
        }

        @Override
        public Map<String, Number> scores(double[] sum) {
            return Map.of("mean", sum[0] / sum[1]);
        }
    };

    private static final double[] FIRST = {1, 4, 2, 7, 3};
    private static final double[] SECOND = {3, 3, 6, 8, 4};

    @Test
    void randomizationApproachesTheShareOfAllExchanges() throws IOException {
        int asFar = 0;
        for (int exchange = 0; exchange < 32; exchange++) {
            double sum = 0;
            for (int i = 0; i < 5; i++) {
                sum += ((exchange >> i & 1) == 0 ? 1 : -1) * (SECOND[i] - FIRST[i]);
            }
            asFar += Math.abs(sum) >= 7 ? 1 : 0;
        }
        assertThat(difference(20_000, FIRST, SECOND).randomization()).isCloseTo(asFar / 32.0, within(0.01));
    }

    @Test
    void theBootstrapApproachesTheShareOfAllSamples() throws IOException {
        double[] sums = new double[3125];
        for (int sample = 0; sample < sums.length; sample++) {
            for (int i = 0, digits = sample; i < 5; i++, digits /= 5) {
                sums[sample] += SECOND[digits % 5] - FIRST[digits % 5];
            }
        }
        Arrays.sort(sums);
        long asFar = Arrays.stream(sums).filter(sum -> Math.abs(sum - 7) >= 7).count();
        ScoreDifference found = difference(20_000, FIRST, SECOND);
        assertThat(found.bootstrap()).isCloseTo(asFar / 3125.0, within(0.01));
        assertThat(found.interval().low()).isCloseTo(sums[78] / 5, within(0.21));
        assertThat(found.interval().high()).isCloseTo(sums[3046] / 5, within(0.21));
    }

    @Test
    void equalSystemsSeemToDifferOneTimeInTwenty() throws IOException {
        Random random = new Random(1);
        List<ScoreDifference> found = new ArrayList<>();
        for (int trial = 0; trial < 600; trial++) {
            found.add(difference(
                    199, random.doubles(60).toArray(), random.doubles(60).toArray()));
        }
        // 30 are expected, with a standard deviation of 5.3.
        assertThat(found).filteredOn(each -> each.randomization() <= 0.05).hasSizeBetween(15, 45);
        assertThat(found).filteredOn(each -> each.bootstrap() <= 0.05).hasSizeBetween(15, 45);
        assertThat(found)
                .filteredOn(each -> each.interval().low() > 0 || each.interval().high() < 0)
                .hasSizeBetween(15, 45);
    }

    @Test
    void neitherACopyNorOneSentenceIsEvidence() throws IOException {
        for (ScoreDifference none :
                List.of(difference(99, FIRST, FIRST), difference(99, new double[] {1}, new double[] {9}))) {
            assertThat(List.of(none.bootstrap(), none.randomization(), none.holm()))
                    .containsOnly(1.0);
        }
    }

    @Test
    void oneSystemHasAnIntervalAndNoTest() throws IOException {
        SystemScore result = results(new SystemComparison.Settings(), 2, FIRST).get(0);
        assertThat(result.score())
                .isEqualTo(3.4)
                .isStrictlyBetween(result.interval().low(), result.interval().high());
        assertThat(result.difference()).isNull();
    }

    @Test
    void threadsChangeNothingAndTheSeedDoes() throws IOException {
        double[][] systems = {
            new Random(1).doubles(50).toArray(), new Random(2).doubles(50).toArray()
        };
        SystemComparison.Settings settings = new SystemComparison.Settings(500, 1, null);
        assertThat(results(settings, 1, systems).get(1).difference())
                .isEqualTo(results(settings, 7, systems).get(1).difference())
                .isNotEqualTo(results(new SystemComparison.Settings(500, 2, null), 1, systems)
                        .get(1)
                        .difference());
    }

    @Test
    void holmMultipliesTheLeastValueMostAndKeepsTheOrder() {
        assertThat(HolmCorrection.correct(new double[] {0.01, 0.04, 0.03, 0.005}, 4))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    }

    private static ScoreDifference difference(int resamples, double[] first, double[] second) throws IOException {
        SystemComparison.Settings settings = new SystemComparison.Settings(resamples, Arrays.hashCode(first), null);
        return Objects.requireNonNull(results(settings, 1, first, second).get(1).difference());
    }

    private static List<SystemScore> results(SystemComparison.Settings settings, int threads, double[]... outputs)
            throws IOException {
        List<SystemOutput> systems = Arrays.stream(outputs)
                .map(output -> Arrays.stream(output)
                        .mapToObj(value -> new Segment("", Double.toString(value), List.of("")))
                        .toList())
                .map(segments -> new SystemOutput("system", segments, null))
                .toList();
        return SystemComparison.of(systems, List.of(MEAN), settings, Job.silent(threads))
                .byMetric()
                .get(0)
                .results();
    }
}
