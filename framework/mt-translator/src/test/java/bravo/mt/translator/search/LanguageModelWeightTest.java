package bravo.mt.translator.search;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scoring;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LanguageModelWeightTest {
    private interface Idle extends Scorer {
        @Override
        default Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {};
        }
    }

    private record Undeclared(List<Feature> features) implements Idle {}

    private record Declared(List<Feature> features) implements Idle {
        @Override
        public boolean isLanguageModel(Feature feature) {
            return feature.name().equals("neural");
        }
    }

    @Test
    void aScorerSaysWhichFeaturesAreLanguageModelsAndOneThatDoesNotIsJudgedByTheirNames() {
        List<Scorer> scorers = List.of(
                new Undeclared(List.of(new Feature("neural", 1), new Feature("my-language-model", 2))),
                new Declared(List.of(new Feature("language-model-misses", 4), new Feature("neural", 8))));
        assertThat(FeatureWeights.of(scorers, Map.of("neural-2", 16.0)).languageModelWeight())
                .isEqualTo(2 + 16);
    }
}
