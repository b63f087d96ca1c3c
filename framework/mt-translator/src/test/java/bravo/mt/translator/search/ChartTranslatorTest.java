package bravo.mt.translator.search;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Text;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTranslatorTest {
    private static final List<String> INPUT = List.of("chien");

    private static PluginCatalog catalog;
    private static LanguageModel languageModel;

    private record Word(int[] positions, List<String> words) implements Option {}

    /** Proposes three words, and scores them by a table. */
    private record Taste(Map<String, Double> table, boolean rescoresOnly) implements Engine {
        @Override
        public List<Option> propose(List<String> input) {
            return Stream.of("dog", "hound", "cur")
                    .<Option>map(word -> new Word(new int[] {0}, List.of(word)))
                    .toList();
        }

        @Override
        public List<Feature> features() {
            return List.of(new Feature("taste", 1));
        }

        @Override
        public Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {
                @Override
                public void extend(int option, int[] state, int at, Scores scores) {
                    scores.add(0, table.getOrDefault(options.get(option).words().get(0), 0.0));
                }
            };
        }
    }

    @BeforeAll
    static void train(@TempDir Path folder) throws IOException {
        catalog = new PluginCatalog(List.of());
        LanguageModelTrainer ngrams = catalog.get(LanguageModelTrainer.class, "ngram");
        ngrams.train(Text.of("a b c a b d", "b a d d c"), Text.of(), folder, Job.silent(1));
        languageModel = ngrams.load(folder);
    }

    private static String join(List<String> words) {
        return String.join(" ", words);
    }

    private static ChartTranslator search(int rerank) {
        Engine engine = new Taste(Map.of("dog", -1.0, "hound", -2.0, "cur", -3.0), false);
        Scorer late = new Taste(Map.of("hound", 5.0, "cur", 9.0), true);
        Decoder decoder = catalog.get(Decoder.class, "cube");
        return ChartTranslator.of(Map.of("taste", engine), languageModel, List.of(late), decoder, rerank, Map.of());
    }

    @ParameterizedTest
    @CsvSource({"1,dog", "2,hound", "3,cur"})
    void aScorerThatOnlyRescoresChoosesAmongTheBestOfTheSearch(int rerank, String expected) {
        assertThat(search(rerank).translate(INPUT, 1, false, ChartTranslatorTest::join))
                .extracting(Translation::text)
                .containsExactly(expected);
    }

    @Test
    void candidatesHaveEveryFeatureAndFollowNewWeights() {
        assertThat(search(3).featureNames()).containsExactly("taste", "language-model", "taste-2");
        ChartTranslator search = search(3);
        CachedChart cached = search.cachedChart(INPUT, ChartTranslatorTest::join);
        assertThat(search.candidates(cached, 3)).extracting(ScoredText::text).startsWith("cur");
        List<ScoredText> candidates = search.withWeights(new double[] {1, 1, 0}).candidates(cached, 3);
        assertThat(candidates).extracting(ScoredText::text).containsExactly("dog", "hound", "cur");
        assertThat(candidates.get(1).features()).startsWith(-2).endsWith(5);
    }

    @Test
    void anExplanationTellsWhatEachOtherOptionWouldLose() {
        assertThat(search(3)
                        .translate(INPUT, 1, true, ChartTranslatorTest::join)
                        .get(0)
                        .parts()
                        .get(0)
                        .alternatives())
                .extracting(each -> each.words().get(0) + " " + Math.round(each.difference()))
                .containsExactly("hound -3", "dog -7");
    }

    @Test
    void anArcOfTwoEnginesIsCreditedToBothAndCountedOnce() {
        Map<String, Engine> engines = new TreeMap<>(Map.of(
                "a", new Taste(Map.of("dog", 1.0, "cur", -3.0), false),
                "b", new Taste(Map.of("dog", 2.0, "hound", -2.0), false)));
        ChartTranslator search =
                ChartTranslator.of(engines, languageModel, List.of(), catalog.get(Decoder.class, "cube"), 1, Map.of());
        assertThat(search.translate(INPUT, 9, false, ChartTranslatorTest::join))
                .extracting(each -> each.text() + " " + each.parts().get(0).engine() + " "
                        + each.features().get("taste") + " " + each.features().get("taste-2"))
                .startsWith("dog a+b 1.0 2.0")
                .hasSize(3);
        assertThat(search.arcs(INPUT))
                .hasSize(3)
                .filteredOn(ChartArc::selected)
                .containsExactly(new ChartArc(List.of("a", "b"), List.of(0), List.of("dog"), true));
    }

    @Test
    void theCacheChangesNoScore() {
        int[] words =
                new Random(1).ints(5000, 0, languageModel.vocabulary().size()).toArray();
        assertThat(new CachedLanguageModel(languageModel).score(words)).isEqualTo(languageModel.score(words));
    }
}
