package bravo.mt.glossary.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.glossary.GuideTree;
import bravo.mt.api.glossary.GuideTrees;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuideWordForestTest {
    private static final Locution AVOCAT = Locutions.word("avocat");
    private static final Locution LAWYER = Locutions.word("lawyer");
    private static final Locution AVOCADO = Locutions.word("avocado");

    private final Random random = new Random(1988);

    @Test
    void theGuideWordIsFoundAmongWordsThatTellNothing() {
        GuideWordForest forest = grow(600, words -> words.contains("salade"));
        TreePrediction guidance = forest.predict(AVOCAT, forest.ids(List.of("avocat", "en", "salade")), 0, 0)
                .orElseThrow();

        assertThat(forest.describe(AVOCAT).orElseThrow().branches())
                .extracting(GuideTree.Branch::question)
                .containsExactly("if 'salade' is in the sentence", "otherwise");
        assertThat(guidance.reasons()).containsExactly("'salade' is in the sentence");
        assertThat(guidance.gain(AVOCADO)).isPositive();
        assertThat(guidance.gain(LAWYER)).isNegative();
    }

    @Test
    void aChoiceByCoinIsPrunedToItsRoot() {
        GuideTree tree =
                grow(600, words -> random.nextBoolean()).describe(AVOCAT).orElseThrow();

        assertThat(tree.branches()).isEmpty();
        assertThat(tree.count()).isEqualTo(600);
        assertThat(tree.translations().stream()
                        .mapToDouble(GuideTree.Choice::probability)
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aWordWithOneTranslationHasNoTree() {
        assertThat(grow(50, words -> true).describe(AVOCAT)).isEmpty();
    }

    @Test
    void errorsAreCountedOnAlignedWordsAndARareTranslationIsAnErrorForBoth() {
        Text text = Text.of("avocat salade", "avocat juge", "avocat juge", "avocat juge");
        List<Locution> truths = List.of(AVOCADO, LAWYER, Locutions.word("counsel"), Locutions.NULL);

        assertThat(grow(600, words -> words.contains("salade"))
                        .test(text, pair -> List.of(truths.get(pair), Locutions.NULL)))
                .isEqualTo(new GuideTrees.Errors(3, 2, 1));
    }

    @Test
    void aStoredTreeReadsAsItDid(@TempDir Path folder) throws IOException {
        GuideWordForest forest = grow(600, words -> words.contains("salade"));
        forest.write(folder);

        assertThat(GuideWordForest.read(folder).describe(AVOCAT)).isEqualTo(forest.describe(AVOCAT));
    }

    /** Sentences of <i>avocat</i> and twelve random words; in a third of them, one is <i>salade</i>. */
    private GuideWordForest grow(int size, Predicate<List<String>> isFruit) {
        Text text = Text.of(Stream.generate(this::sentence).limit(size).toArray(String[]::new));
        OccurrenceSample occurrences = new OccurrenceSample();
        for (int each = 0; each < size; each++) {
            occurrences.add(each, 0, 0, isFruit.test(text.words(each)) ? AVOCADO : LAWYER);
        }
        return GuideWordForest.grow(text, Map.of(AVOCAT, occurrences), Job.silent(1));
    }

    private String sentence() {
        String[] words = random.ints(12, 0, 40).mapToObj(word -> "w" + word).toArray(String[]::new);
        if (random.nextInt(3) == 0) {
            words[random.nextInt(words.length)] = "salade";
        }
        return "avocat " + String.join(" ", words);
    }
}
