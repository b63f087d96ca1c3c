package bravo.mt.api.search;

import java.util.List;

/** Judges translations, option by option. Safe for many threads. */
public interface Scorer {
    /** The features that this scorer gives values to. */
    List<Feature> features();

    /** Prepares to score one sentence, whose options may come from any engines. */
    Scoring prepare(List<String> input, List<Option> options);
}
