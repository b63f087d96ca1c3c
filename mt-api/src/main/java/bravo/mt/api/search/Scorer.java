package bravo.mt.api.search;

import java.util.List;

/** A feature function of the log-linear model: it scores translations, option by option. Safe for many threads. */
public interface Scorer {
    /** The features that this scorer gives values to. */
    List<Feature> features();

    /**
     * Whether one of the {@link #features} is the output's log probability under a language model. The weights of all
     * such features add up to the unit of a {@link Learner}'s weights. For a scorer that does not say, as none did in
     * Bravo 0.1.0, they are those with {@code language-model} in their names.
     */
    default boolean isLanguageModel(Feature feature) {
        return feature.name().contains("language-model");
    }

    /** Whether the scorer is too slow for the search, and so only reranks the best translations that it finds. */
    default boolean rescoresOnly() {
        return false;
    }

    /** Prepares to score one sentence, whose options may come from any engines. */
    Scoring prepare(List<String> input, List<Option> options);
}
