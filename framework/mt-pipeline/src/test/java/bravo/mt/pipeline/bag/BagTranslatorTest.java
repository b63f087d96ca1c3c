package bravo.mt.pipeline.bag;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BagTranslatorTest {
    private static final List<String> WORDS = List.of("a", "b", "c", "d", "e", "f", "g", "unknown-1", "unknown-2");

    /** Trigram scores drawn from a few whole numbers, so that many orders tie. */
    private record Arbitrary(Vocabulary vocabulary, int seed) implements LanguageModel {
        Arbitrary(int seed) {
            this(Text.of("g c a e b f d").vocabulary(), seed);
        }

        @Override
        public int stateSize() {
            return 1;
        }

        @Override
        public void start(int[] state, int at) {
            state[at] = 88;
        }

        @Override
        public void startAnywhere(int[] state, int at) {
            state[at] = 99;
        }

        @Override
        public float advance(int[] state, int at, int word) {
            int trigram = 10 * state[at] + word;
            state[at] = trigram % 100;
            return (float) -new SplittableRandom(1000L * seed + trigram).nextInt(6);
        }

        @Override
        public float end(int[] state, int at) {
            return advance(state, at, 9);
        }
    }

    @Test
    void theOrderFoundIsTheBestOfAllPermutationsAndTheFirstBySpelling() {
        for (int seed = 0; seed < 48; seed++) {
            BagTranslator exact = new BagTranslator(new Arbitrary(seed), 12, 1);
            List<String> bag = bag(seed % 8, new Random(seed));
            List<String> best = permutations(bag)
                    .min(Comparator.comparingDouble((List<String> order) -> -exact.logProbability(order))
                            .thenComparing(order -> String.join(" ", order)))
                    .orElseThrow();
            assertThat(exact.arrange(bag)).isEqualTo(best);
            assertThat(new BagTranslator(new Arbitrary(seed), 0, 5040).arrange(bag))
                    .isEqualTo(best);
        }
    }

    @Test
    void anyShuffleGivesTheSameOrderOfTheSameWords() {
        Random random = new Random(1);
        BagTranslator translator = new BagTranslator(new Arbitrary(1), 12, 20);
        for (int length : new int[] {5, 12, 13, 32, 70, 1000}) {
            List<String> bag = new ArrayList<>(bag(length, random));
            List<String> first = translator.arrange(bag);
            assertThat(first.stream().sorted()).isEqualTo(bag.stream().sorted().toList());
            Collections.shuffle(bag, random);
            assertThat(translator.arrange(bag)).isEqualTo(first);
        }
    }

    private static List<String> bag(int size, Random random) {
        return random.ints(size, 0, WORDS.size()).mapToObj(WORDS::get).toList();
    }

    private static Stream<List<String>> permutations(List<String> words) {
        if (words.isEmpty()) {
            return Stream.of(words);
        }
        return words.stream().distinct().flatMap(first -> {
            List<String> rest = new ArrayList<>(words);
            rest.remove(first);
            return permutations(rest)
                    .map(order ->
                            Stream.concat(Stream.of(first), order.stream()).toList());
        });
    }
}
