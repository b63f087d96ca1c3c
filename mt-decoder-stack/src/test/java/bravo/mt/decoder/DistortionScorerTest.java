package bravo.mt.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistortionScorerTest {
    private record Span(int[] positions, List<String> words) implements Option {}

    /** What each step pays, for single words in some order. */
    private static List<Double> costs(List<Integer> order) {
        List<Option> options = order.stream()
                .<Option>map(at -> new Span(new int[] {at}, List.of("w")))
                .toList();
        Scoring scoring = new DistortionScorer().prepare(Collections.nCopies(order.size(), "m"), options);
        int[] state = new int[scoring.stateSize()];
        List<Double> costs = new ArrayList<>();
        for (int option = 0; option < options.size(); option++) {
            scoring.extend(option, state, 0, (feature, value) -> costs.add(Math.abs(value)));
        }
        return costs;
    }

    @Test
    void aJumpAheadPaysAtOnceForTheWayBack() {
        assertThat(costs(List.of(1, 0, 2))).containsExactly(3.0, 1.0, 0.0);
    }

    @Test
    void theCostsSumToThePlainJumpDistances() {
        for (int length = 1; length < 100; length++) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, length).boxed().toList());
            Collections.shuffle(order, new Random(length));
            int plain = 0;
            int end = 0;
            for (int position : order) {
                plain += Math.abs(position - end);
                end = position + 1;
            }
            assertThat(costs(order).stream().mapToDouble(each -> each).sum()).isEqualTo(plain + length - end);
        }
    }
}
