package bravo.mt.translator.search;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.LanguageModelScorer;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scoring;
import java.util.List;

/** Pr(S) of the 1990 paper: the translator's own language model as a scorer, with a cache for each sentence. */
record MainLanguageModelScorer(LanguageModel model) implements Scorer {
    private static final Feature FEATURE = new Feature("language-model", 1);

    @Override
    public List<Feature> features() {
        return List.of(FEATURE);
    }

    @Override
    public boolean isLanguageModel(Feature feature) {
        return true;
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new LanguageModelScorer(new CachedLanguageModel(model), FEATURE).prepare(input, options);
    }
}
