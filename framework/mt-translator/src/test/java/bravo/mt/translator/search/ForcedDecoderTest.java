package bravo.mt.translator.search;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ForcedDecoderTest {
    private static final List<String> INPUT = List.of("w", "x", "y", "z");

    private record Guess(int[] positions, List<String> words) implements Option {}

    /** Gives each option a score that depends on the one before it. */
    private static final class Neighbours implements Scorer {
        @Override
        public List<Feature> features() {
            return List.of(new Feature("neighbours", 1));
        }

        @Override
        public Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {
                @Override
                public int stateSize() {
                    return 1;
                }

                @Override
                public void extend(int option, int[] state, int at, Scores scores) {
                    int hash = Arrays.hashCode(options.get(option).positions());
                    scores.add(0, -Math.floorMod(hash * (state[at] + 3), 11));
                    state[at] = hash;
                }
            };
        }
    }

    @Test
    void anOutputGetsTheBestScoreOfAllPathsToIt() {
        FeatureWeights features = FeatureWeights.of(List.of(new Neighbours()), Map.of());
        Random random = new Random(1);
        int reached = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<Option> options =
                    Stream.generate(() -> guess(random)).limit(12).toList();
            List<String> output = words(random, 3);
            double best = bruteForce(new WeightedChart(features, INPUT, options), new int[0], 0, output);
            assertThat(ForcedDecoder.score(features, INPUT, options, output)).isEqualTo(best);
            reached += Double.isFinite(best) ? 1 : 0;
        }
        assertThat(reached).isBetween(20, 190);
    }

    /** Up to two positions, adjacent or not, and up to two words, but not neither. */
    private static Option guess(Random random) {
        int[] positions = random.ints(random.nextInt(3), 0, INPUT.size())
                .distinct()
                .sorted()
                .toArray();
        return new Guess(positions, words(random, random.nextInt(positions.length == 0 ? 1 : 0, 3)));
    }

    private static List<String> words(Random random, int count) {
        return random.ints(count, 0, 2).mapToObj(List.of("a", "b")::get).toList();
    }

    private static double bruteForce(WeightedChart chart, int[] path, int covered, List<String> rest) {
        double best = rest.isEmpty() && Integer.bitCount(covered) == INPUT.size()
                ? chart.rescore(path)
                : Double.NEGATIVE_INFINITY;
        for (int index = 0; index < chart.options().size(); index++) {
            Option option = chart.options().get(index);
            int mask = Arrays.stream(option.positions()).map(at -> 1 << at).sum();
            if ((mask & covered) == 0 && Collections.indexOfSubList(rest, option.words()) == 0) {
                int[] longer = Arrays.copyOf(path, path.length + 1);
                longer[path.length] = index;
                List<String> left = rest.subList(option.words().size(), rest.size());
                best = Math.max(best, bruteForce(chart, longer, covered | mask, left));
            }
        }
        return best;
    }
}
