package bravo.mt.phrase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.BadInputException;
import bravo.mt.api.align.Link;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import bravo.mt.phrase.extract.LinkChoice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhraseEngineTest {
    private static final Toy COLOURS = new Toy(
            "la maison bleue | the blue house | 0-0 1-2 2-1",
            "la maison | the house | 0-0 1-1",
            "la maison | the home | 0-0 1-1",
            "la porte | the door | 0-0 1-1",
            "le foyer | the home | 0-0 1-1");

    @TempDir
    Path folder;

    @Test
    void probabilitiesAreDiscountedCountsAndLexicalWeightsAreLinkShares() throws IOException {
        Engine engine = new Toy("a | x | 0-0", "a | y | 0-0", "a | z | 0-0", "b | x | 0-0").engine(folder);
        List<String> input = List.of("a");
        Map<String, Double> scores = Toy.score(engine, input, List.of(option(engine, input, 0, "x")));
        // With no pair seen twice, the discount is the fixed 0.7.
        assertThat(Math.exp(scores.get("direct"))).isCloseTo(0.3 / 3, within(1e-4));
        assertThat(Math.exp(scores.get("inverse"))).isCloseTo(0.3 / 2, within(1e-4));
        assertThat(Math.exp(scores.get("direct-lexical"))).isCloseTo(1.0 / 3, within(1e-3));
        assertThat(Math.exp(scores.get("inverse-lexical"))).isCloseTo(1.0 / 2, within(1e-3));
        assertThat(scores)
                .containsEntry("once", 1.0)
                .containsEntry("count", 1.0)
                .containsEntry("unknown", 0.0);
    }

    @Test
    void optionsComeBestFirstWithTheirLinks() throws IOException {
        Engine engine = COLOURS.engine(folder);
        assertThat(Toy.translations(engine, "maison")).containsExactly("house", "home");
        assertThat(option(engine, List.of("maison", "bleue"), 0, "blue", "house")
                        .links())
                .containsExactly(new Link(0, 1), new Link(1, 0));
    }

    @Test
    void keepAndLimitLeaveTheBest() throws IOException {
        List<LinkChoice> links = List.of(LinkChoice.BEST);
        for (int keep : new int[] {1, 9}) {
            Engine engine =
                    COLOURS.engine(new PhraseEngineTrainer(7, 7, links, 0, true, keep, 10 - keep, "9M"), folder);
            assertThat(Toy.translations(engine, "maison")).containsExactly("house");
        }
    }

    @Test
    void anUnknownWordIsTriedInLowerCaseAndThenCarriedThrough() throws IOException {
        Engine engine = COLOURS.engine(folder);
        assertThat(Toy.translations(engine, "LA Porte")).containsExactly("the door");
        assertThat(Toy.translations(engine, "Zoé")).containsExactly("Zoé");
        assertThat(Toy.score(engine, List.of("Zoé"), engine.propose(List.of("Zoé"))))
                .containsEntry("unknown", 1.0);
    }

    @Test
    void aWordThatNeverStandsAloneGetsWhatItLinksTo() throws IOException {
        Engine engine = new Toy("pomme de terre | potato | 0-0 1-0 2-0").engine(folder);
        assertThat(Toy.translations(engine, "terre")).containsExactly("potato");
    }

    @Test
    void verbatimWordsAreNeverChangedDroppedOrMadeUp() throws IOException {
        for (String word : List.of("12", "1,5", "http://a.b/C", "a@b.c", "%1$s", "{0}", "<b>", "&amp;", "😀", "❤️")) {
            Engine engine = new Toy(
                            word + " ans | 13 years | 0-0 1-1",
                            word + " ans | years | 1-0",
                            "ans | " + word + " years | 0-1",
                            word + " ans | aged " + word + " | 0-1 1-0")
                    .engine(folder);
            assertThat(Toy.translations(engine, word)).containsExactly(word);
            assertThat(Toy.translations(engine, word + " ans")).containsExactly("aged " + word);
            assertThat(Toy.translations(engine, "ans")).containsExactlyInAnyOrder("years", "aged");
        }
    }

    @Test
    void aBlockIsSwappedAsAWholeOnlyIfReorderingIsHierarchical() throws IOException {
        List<String> input = List.of("p", "q", "r");
        for (boolean hierarchical : new boolean[] {true, false}) {
            Engine engine = COLOURS.engine(Toy.settings(7, hierarchical, LinkChoice.BEST), folder);
            List<Option> words = engine.propose(input);
            Map<String, Double> scores = Toy.score(engine, input, List.of(words.get(1), words.get(2), words.get(0)));
            assertThat(scores.containsKey("previous-swap")).isEqualTo(hierarchical);
            assertThat(scores.containsKey("previous-left")).isEqualTo(!hierarchical);
        }
    }

    @Test
    void anotherEnginesOptionGetsNoScoreButMovesTheState() throws IOException {
        Engine engine = COLOURS.engine(folder);
        List<String> input = List.of("la", "porte");
        Option foreign = option(COLOURS.engine(folder), input, 0, "the");
        assertThat(Toy.score(engine, input, List.of(foreign)).values()).allMatch(value -> value == 0);
        assertThat(Toy.score(engine, input, List.of(foreign, option(engine, input, 1, "door"))))
                .containsEntry("count", 1.0)
                .containsKey("previous-monotone")
                .doesNotContainKey("previous-right");
    }

    @Test
    void aCorpusWithoutLinksGivesAnEngineThatCopies() throws IOException {
        assertThat(Toy.translations(new Toy("a | x | ", " |  | ").engine(folder), "a"))
                .containsExactly("a");
    }

    @Test
    void tooLittleMemoryIsRefusedBeforeAnyWork() {
        PhraseEngineTrainer trainer = new PhraseEngineTrainer(7, 7, List.of(LinkChoice.BEST), 0, true, 9, 9, "1M");
        assertThatThrownBy(() -> Toy.random(1, 9000, 9).engine(trainer, folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("M to train, and the engine's memory is 1M");
    }

    @Test
    void memoryWithoutAUnitIsRefused() {
        assertThatThrownBy(() -> new PhraseEngineTrainer(7, 7, List.of(LinkChoice.BEST), 0, true, 9, 9, "4096"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("as in 500M");
    }

    private static Option option(Engine engine, List<String> input, int start, String... words) {
        return engine.propose(input).stream()
                .filter(option ->
                        option.positions()[0] == start && option.words().equals(List.of(words)))
                .findFirst()
                .orElseThrow();
    }
}
