package bravo.mt.pipeline.tune;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.corpus.RawBitext;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TuningTest {
    private static final List<String> NAMES = List.of("a", "b", "c");

    @Test
    void aMetricThatCountsErrorsIsMinimized() throws IOException {
        Metric misses = new Metric() {
            @Override
            public double[][] statistics(List<Segment> segments) {
                return segments.stream()
                        .map(each -> new double[] {each.references().contains(each.hypothesis()) ? 0 : 1})
                        .toArray(double[][]::new);
            }

            @Override
            public Map<String, Number> scores(double[] sum) {
                return Map.of("misses", sum[0]);
            }

            @Override
            public boolean higherIsBetter() {
                return false;
            }
        };
        TuningObjective objective = TuningObjective.of(misses, new RawBitext(List.of("oui"), List.of("yes")));
        assertThat(objective.applyAsDouble(new double[] {1})).isGreaterThan(objective.applyAsDouble(new double[] {2}));
        assertThat(objective.describe(objective.applyAsDouble(new double[] {2})))
                .isEqualTo("misses 2.00");
    }

    @Test
    void tunedWeightsKeepTheScaleOfTheFirstOnes() {
        FreeWeights free = new FreeWeights(NAMES, new double[] {1, 1, -6}, Map.of());
        double[] weights = free.rescale(new double[] {300, -100, 9, 1}, new double[] {1, 1, 0, 0}, 1);
        assertThat(free.all(weights)).containsExactly(1.5, -0.5, -6);
    }

    @Test
    void aFixedWeightStaysAndTheOthersKeepTheirRatioToIt() {
        FreeWeights free = new FreeWeights(NAMES, new double[] {1, 0.5, 1}, Map.of("b", 0.5));
        assertThat(free.project(new float[] {3, 4, 5})).containsExactly(3, 5, 2);
        double[] weights = free.rescale(new double[] {4, 1, 2}, new double[] {1, 1, 1}, 1);
        assertThat(free.named(weights)).isEqualTo(Map.of("a", 2.0, "b", 0.5, "c", 0.5));
    }
}
