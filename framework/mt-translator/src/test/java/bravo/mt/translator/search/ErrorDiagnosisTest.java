package bravo.mt.translator.search;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Text;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorDiagnosisTest {
    private static final List<String> INPUT = List.of("chien");

    /** Proposes "hound", though it scores "dog" higher and "cur" lower. */
    private static final class Blinkered implements Engine {
        private static final Map<String, Double> SCORES = Map.of("dog", -1.0, "hound", -2.0, "cur", -3.0);

        private record Word(int[] positions, List<String> words) implements Option {}

        @Override
        public List<Option> propose(List<String> input) {
            return derive(input, List.of("hound")).orElseThrow();
        }

        @Override
        public Optional<List<Option>> derive(List<String> input, List<String> output) {
            return SCORES.containsKey(output.get(0))
                    ? Optional.of(List.of(new Word(new int[] {0}, output)))
                    : Optional.empty();
        }

        @Override
        public List<Feature> features() {
            return List.of(new Feature("word", 1));
        }

        @Override
        public Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {
                @Override
                public void alone(int option, Scores scores) {
                    scores.add(0, SCORES.get(options.get(option).words().get(0)));
                }
            };
        }
    }

    @ParameterizedTest
    @CsvSource({"hound,NONE", "dog,SEARCH", "cur,MODEL", "cat,UNREACHABLE"})
    void aMissIsTheSearchsFaultOnlyIfTheReferenceScoresHigher(
            String reference, ErrorDiagnosis.Fault fault, @TempDir Path folder) throws IOException {
        PluginCatalog catalog = new PluginCatalog(List.of());
        LanguageModelTrainer ngrams = catalog.get(LanguageModelTrainer.class, "ngram");
        ngrams.train(Text.of("unrelated words"), Text.of(), folder, Job.silent(1));
        ChartTranslator search = ChartTranslator.of(
                Map.of("blinkered", new Blinkered()),
                ngrams.load(folder),
                List.of(),
                catalog.get(Decoder.class, "stack"),
                1,
                Map.of());
        Translation best = search.translate(INPUT, 1, false, Object::toString).get(0);
        assertThat(search.diagnose(best, List.of(reference)).fault()).isEqualTo(fault);
    }
}
