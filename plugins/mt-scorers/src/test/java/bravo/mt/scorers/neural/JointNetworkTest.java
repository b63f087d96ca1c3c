package bravo.mt.scorers.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.align.Link;
import bravo.mt.api.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JointNetworkTest {
    private static final int HIDDEN = 7;
    private static final int WORDS = 60;

    private final Random random = new Random(5);
    private final List<int[]> examples = new ArrayList<>();

    /** More words than a shortlist holds, and than have rows of their own. */
    private JointNetwork network(Variant variant) {
        String[] lines = new String[200];
        Arrays.setAll(
                lines,
                line -> random.ints(4, 0, WORDS).mapToObj(word -> "w" + word).collect(Collectors.joining(" ")));
        Text text = Text.of(lines);
        EmbeddingIndex words = EmbeddingIndex.learn(text, WORDS / 2);
        ContextLayout layout = variant.layout(List.of(words, words), 2, 1);
        List<Link> links = List.of(new Link(0, 1), new Link(2, 2));
        for (int line = 1; line < text.size(); line++) {
            layout.examples(AffiliatedPair.of(text.sentence(line - 1), text.sentence(line), links), examples::add);
        }
        return JointNetwork.untrained(layout, LexicalPrior.count(layout, examples), HIDDEN, random);
    }

    @Test
    void probabilitiesSumToOneAfterSeenAndUnseenWords() {
        for (Variant variant : Variant.values()) {
            examples.clear();
            JointNetwork network = network(variant);
            ContextLayout layout = network.layout();
            NetworkEvaluator pass = new NetworkEvaluator(network);
            for (int[] example : List.of(examples.get(0), examples.get(9), new int[layout.slots() + 1])) {
                double sum = 0;
                for (int word = 0; word < layout.predicted().ids(); word++) {
                    example[layout.slots()] = word;
                    sum += Math.exp(pass.logProbability(example, pass.choices(example)));
                }
                assertThat(sum).isCloseTo(1, within(1e-5));
            }
        }
    }

    @Test
    void aStepFollowsTheGradientThatFiniteDifferencesGive() {
        JointNetwork network = network(Variant.LEFT_TO_RIGHT);
        NetworkEvaluator pass = new NetworkEvaluator(network);
        float[] mask = {2, 0, 2, 2, 2, 0, 2};
        float rate = 1e-3f;
        int[] example = examples.get(2);
        List<float[]> rows = Stream.concat(
                        Stream.of(network.inputs()).flatMap(Stream::of), Stream.of(network.outputs()))
                .toList();
        double[] expected = new double[rows.size() * HIDDEN];
        Arrays.setAll(expected, i -> slope(rows.get(i / HIDDEN), i % HIDDEN, () -> pass.learn(example, 0, mask)));
        List<float[]> before = rows.stream().map(float[]::clone).toList();

        pass.learn(example, rate, mask);

        double[] actual = new double[expected.length];
        Arrays.setAll(actual, i -> (rows.get(i / HIDDEN)[i % HIDDEN] - before.get(i / HIDDEN)[i % HIDDEN]) / rate);
        assertThat(Arrays.stream(expected)
                        .filter(slope -> Math.abs(slope) > 0.02)
                        .count())
                .isGreaterThan(10);
        assertThat(actual).containsExactly(expected, within(0.003));
    }

    private static double slope(float[] row, int unit, DoubleSupplier function) {
        float weight = row[unit];
        float nudge = 1e-3f;
        row[unit] = weight + nudge;
        double above = function.getAsDouble();
        row[unit] = weight - nudge;
        double below = function.getAsDouble();
        row[unit] = weight;
        return (above - below) / (2 * nudge);
    }

    @Test
    void aWordTakesItsMiddleLinkOrElseThatOfTheNextWordInReadingOrder() {
        Text text = Text.of("a b c d", "x y z");
        EmbeddingIndex words = EmbeddingIndex.learn(text, 0);
        List<Link> links = List.of(new Link(2, 0), new Link(0, 0), new Link(1, 0), new Link(3, 2));
        AffiliatedPair pair = AffiliatedPair.of(text.sentence(0), text.sentence(1), links);
        Function<Variant, List<String>> read = variant -> {
            List<String> spelled = new ArrayList<>();
            variant.layout(List.of(words, words), 1, 0)
                    .examples(
                            pair,
                            example -> spelled.add(Arrays.stream(example)
                                    .mapToObj(words::spelling)
                                    .collect(Collectors.joining(" "))
                                    .replace("no word", "-")));
            return spelled;
        };
        assertThat(read.apply(Variant.LEFT_TO_RIGHT)).containsExactlyInAnyOrder("- b x", "x d y", "y d z");
        assertThat(read.apply(Variant.RIGHT_TO_LEFT)).containsExactlyInAnyOrder("- d z", "z b y", "y b x");
        assertThat(read.apply(Variant.TARGET_TO_SOURCE)).containsExactlyInAnyOrder("- x a", "a x b", "b x c", "c z d");
        assertThat(read.apply(Variant.LEXICAL)).containsExactly("a x", "b x", "c x", "d z");
    }
}
