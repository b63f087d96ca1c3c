package bravo.mt.api.search;

import java.util.List;

/** Judges translations, option by option. Safe for many threads. */
public interface Scorer {
    /** The features that this scorer gives values to. */
    List<Feature> features();

    /** Whether the scorer is too slow for the search, and so only reranks the best translations that it finds. */
    default boolean rescoresOnly() {
        return false;
    }

    /** Prepares to score one sentence, whose options may come from any engines. */
    Scoring prepare(List<String> input, List<Option> options);
}
