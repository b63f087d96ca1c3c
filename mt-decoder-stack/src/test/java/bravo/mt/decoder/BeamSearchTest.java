package bravo.mt.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.search.Decoder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"stack", "cube"})
class BeamSearchTest {
    private final boolean cube;

    private record Limits(int distortionLimit, int insertions) {}

    BeamSearchTest(String decoder) {
        cube = decoder.equals("cube");
    }

    private Decoder decoder(int beam, double threshold, int distortionLimit, int insertions) {
        return cube
                ? new CubeDecoder(beam, threshold, distortionLimit, insertions)
                : new StackDecoder(beam, threshold, threshold / 2, distortionLimit, insertions, beam);
    }

    private Decoder narrow() {
        return decoder(1, 0, 63, 1);
    }

    private Decoder unpruned(int distortionLimit, int insertions) {
        return decoder(Integer.MAX_VALUE, 1e12, distortionLimit, insertions);
    }

    @Test
    void withoutPruningTheBestDistinctPathsAreThoseOfAnExhaustiveSearch() {
        for (int seed = 0; seed < 240; seed++) {
            int length = 1 + seed % 4;
            RandomChart chart = new RandomChart(length, seed).add().addAny(3);
            Limits limits = new Limits(seed % 5, length < 3 ? seed % 3 : seed % 3 / 2);
            Decoder decoder = unpruned(limits.distortionLimit(), limits.insertions());
            Map<List<String>, Double> outputs = new HashMap<>();
            enumerate(chart, limits, new int[0], 0, outputs);
            List<Double> expected =
                    outputs.values().stream().sorted(Comparator.reverseOrder()).toList();

            for (int count : new int[] {1, 20}) {
                List<int[]> paths = decoder.search(chart, count);
                assertThat(paths).hasSize(Math.min(count, expected.size()));
                assertThat(paths.stream().map(chart::words)).doesNotHaveDuplicates();
                for (int rank = 0; rank < paths.size(); rank++) {
                    assertCoversOnce(chart, paths.get(rank));
                    assertThat(chart.score(paths.get(rank))).isCloseTo(expected.get(rank), within(1e-9));
                }
            }
        }
    }

    @Test
    void prunedListsAreCompleteDistinctAndInOrder() {
        for (int seed = 0; seed < 30; seed++) {
            RandomChart chart = new RandomChart(12, seed).add().addAny(20);
            List<int[]> paths = decoder(1 + seed, 6, 63, 2).search(chart, 30);
            paths.forEach(path -> assertCoversOnce(chart, path));
            assertThat(paths.stream().map(chart::words)).isNotEmpty().doesNotHaveDuplicates();
            assertThat(paths.stream().map(path -> Math.round(-1e6 * chart.score(path))))
                    .isSorted();
        }
    }

    @Test
    void anInputOfAThousandWordsIsCovered() {
        RandomChart chart = new RandomChart(1000, 1).add().add(3, 66).add(3, 67).add(500, 502);
        decoder(5, 10, 63, 1).search(chart, 3).forEach(path -> assertCoversOnce(chart, path));
    }

    @Test
    void aRunOfWordsAsWideAsTheWindowOrWiderCanBeOneOption() {
        for (int width : new int[] {63, 64, 65, 100}) {
            RandomChart chart =
                    new RandomChart(width + 1, 1).add(IntStream.range(0, width).toArray());
            assertThat(narrow().search(chart.fix(width + 1, 1000), 1).get(0))
                    .containsExactlyInAnyOrder(width + 1, width);
        }
    }

    @Test
    void futureCostsKeepAnEasyStartFromCrowdingOutTheBestPath() {
        RandomChart chart = new RandomChart(4, 1).add(0, 2).add(0, 1);
        chart.fix(0, -1).fix(1, -1).fix(2, -20).fix(3, -1).fix(4, -10).fix(5, -3);
        assertThat(narrow().search(chart, 1).get(0)).containsExactlyInAnyOrder(4, 1, 3);
    }

    @Test
    void anImpossiblePathIsReturnedOnlyWhenThereIsNoOther() {
        RandomChart chart = new RandomChart(3, 1).fix(1, Double.NEGATIVE_INFINITY);
        assertThat(narrow().search(chart, 5)).singleElement().satisfies(path -> assertCoversOnce(chart, path));
        assertThat(unpruned(63, 0).search(chart.add(1), 50))
                .allSatisfy(path -> assertThat(chart.score(path)).isFinite());
    }

    private static void assertCoversOnce(RandomChart chart, int[] path) {
        assertThat(Arrays.stream(chart.positions(path)).sorted().toArray())
                .isEqualTo(IntStream.range(0, chart.length()).toArray());
    }

    /** Records the best score of each output over all paths that begin with the given one and obey the limits. */
    private static void enumerate(
            RandomChart chart, Limits limits, int[] path, int inserted, Map<List<String>, Double> outputs) {
        BitSet covered = new BitSet();
        Arrays.stream(chart.positions(path)).forEach(covered::set);
        if (covered.cardinality() == chart.length()) {
            outputs.merge(chart.words(path), chart.score(path), Math::max);
        }
        for (int option = 0; option < chart.options().size(); option++) {
            int[] positions = chart.options().get(option).positions();
            int reach = chart.options().get(option).words().isEmpty() ? 0 : limits.distortionLimit();
            boolean allowed = positions.length == 0
                    ? inserted < limits.insertions()
                    : Arrays.stream(positions).noneMatch(covered::get)
                            && positions[0] - covered.nextClearBit(0) <= reach;
            if (allowed) {
                int[] longer = Arrays.copyOf(path, path.length + 1);
                longer[path.length] = option;
                enumerate(chart, limits, longer, positions.length == 0 ? inserted + 1 : 0, outputs);
            }
        }
    }
}
