package bravo.mt.ibm.distortion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.BadInputException;
import bravo.mt.api.align.Distortion;
import bravo.mt.ibm.table.DistortionTable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DistortionsTest {
    private static final int LIMIT = 7;

    @Test
    void absoluteAndUniformPlacesSumToOne() {
        for (Distortion distortion : List.of(new AbsoluteDistortion(), new UniformDistortion())) {
            DistortionTable table = trainedAtRandom(distortion);
            for (int length = 1; length <= LIMIT; length++) {
                for (int anchor = 1; anchor <= LIMIT; anchor++) {
                    double sum = 0;
                    for (int position = 1; position <= length; position++) {
                        sum += table.probability(position, anchor, true, length);
                    }
                    assertThat(sum).isCloseTo(1, within(1e-12));
                }
            }
        }
    }

    @Test
    void relativeJumpsSumToOneForFirstWordsAndForLaterOnes() {
        DistortionTable table = trainedAtRandom(new RelativeDistortion());
        double first = 0;
        double later = 0;
        for (int position = 1; position <= LIMIT; position++) {
            first += table.probability(position, 0, true, LIMIT) + table.probability(position, LIMIT, true, LIMIT);
            later += position > 1 ? table.probability(position, 1, false, LIMIT) : 0;
        }

        assertThat(first).isCloseTo(1, within(1e-12));
        assertThat(later).isCloseTo(1, within(1e-12));
    }

    @Test
    void aPluginThatDividesByZeroIsNamed() {
        assertThatThrownBy(() -> DistortionTable.initial(new Careless(), LIMIT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("Careless", "NaN", "normalize");
    }

    private static DistortionTable trainedAtRandom(Distortion distortion) {
        int cells = DistortionTable.initial(distortion, LIMIT).cells();
        return DistortionTable.normalize(
                distortion, LIMIT, new Random(1).doubles(cells).toArray());
    }

    private record Careless() implements Distortion {
        @Override
        public boolean chained() {
            return false;
        }

        @Override
        public int cells(int limit) {
            return 1;
        }

        @Override
        public int cell(int position, int anchor, boolean first, int length, int limit) {
            return 0;
        }

        @Override
        public double[] normalize(double[] counts, int limit) {
            return new double[] {counts[0] / Arrays.stream(counts).sum()};
        }
    }
}
