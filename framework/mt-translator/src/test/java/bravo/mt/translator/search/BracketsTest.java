package bravo.mt.translator.search;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Text;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With no cost of distortion, the language model would mix the words freely; and the phrases lose brackets. */
class BracketsTest {
    private static final Map<String, String> PHRASES = Map.of(
            "le",
            "the",
            "chat",
            "cat",
            "noir",
            "black",
            "dort",
            "sleeps",
            "(",
            "ready",
            "noir )",
            "black",
            "chat dort",
            "cat sleeps )",
            "Tom dort",
            "sleeps");

    private static PluginCatalog catalog;
    private static LanguageModel languageModel;

    private record Phrase(int[] positions, List<String> words) implements Option {}

    private record Phrases() implements Engine {
        @Override
        public List<Option> propose(List<String> input) {
            List<Option> options = new ArrayList<>();
            for (int from = 0; from < input.size(); from++) {
                for (int to = from + 1; to <= Math.min(input.size(), from + 2); to++) {
                    String target = PHRASES.get(String.join(" ", input.subList(from, to)));
                    if (target != null) {
                        options.add(new Phrase(IntStream.range(from, to).toArray(), List.of(target.split(" "))));
                    }
                }
            }
            return options;
        }

        @Override
        public List<Feature> features() {
            return List.of();
        }

        @Override
        public Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {};
        }
    }

    @BeforeAll
    static void train(@TempDir Path folder) throws IOException {
        catalog = new PluginCatalog(List.of());
        LanguageModelTrainer ngrams = catalog.get(LanguageModelTrainer.class, "ngram");
        Text text = Text.of(
                "the black cat sleeps", "the “ black ” cat sleeps", "the cat sleeps )", "( ) ready", "Tom sleeps");
        ngrams.train(text, Text.of(), folder, Job.silent(1));
        languageModel = ngrams.load(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube", "stack"})
    void everyTranslationHasThePairsOnceAroundTheWordsThatTheyHeld(String decoder) {
        assertThat(translate(decoder, "le ( chat [ noir ] ) dort", Map.of(), 50))
                .isNotEmpty()
                .allMatch(text -> text.matches("((the|sleeps) )*\\( cat \\[ black ] \\)( (the|sleeps))*"));
    }

    @ParameterizedTest
    @CsvSource({"“,”", "「,」", "«,»", "„,“", "‘,''''"})
    void quotesMoveWithTheirWordsAndAreWrittenAsTheTargetWritesThem(String opening, String closing) {
        assertThat(translate("cube", "le chat " + opening + " noir " + closing + " dort", Map.of(), 1))
                .containsExactly("the “ black ” cat sleeps");
    }

    @Test
    void noLoneBracketIsInvented() {
        assertThat(translate("cube", "le chat dort", Map.of(), 50)).noneMatch(text -> text.contains(")"));
    }

    @Test
    void aPairMayHoldMoreWordsThanOneSearchTakes() {
        String text = translate("cube", "le ( " + "chat ".repeat(150) + ") dort", Map.of(), 1)
                .get(0);
        assertThat(text).contains("( " + "cat ".repeat(150) + ")");
    }

    @Test
    void theSearchSeesAStandInAndCannotDropIt() {
        assertThat(translate("cube", "{0} dort", Map.of("{0}", "Tom"), 50)).containsExactly("{0} sleeps", "sleeps {0}");
    }

    private static List<String> translate(String decoder, String input, Map<String, String> standIns, int count) {
        return ChartTranslator.of(
                        Map.of("phrases", new Phrases()),
                        languageModel,
                        List.of(),
                        catalog.get(Decoder.class, decoder),
                        0,
                        Map.of())
                .translate(List.of(input.split(" ")), standIns, count, false, words -> String.join(" ", words))
                .stream()
                .map(Translation::text)
                .toList();
    }
}
