package bravo.mt.scorers.neural;

import bravo.mt.api.search.Feature;
import java.util.List;

/** What a network predicts, and from what. */
public enum Variant {
    /** A target word, from the target words before it and the source words around its affiliated one. */
    LEFT_TO_RIGHT("joint-left-to-right", 0.4),
    /** The same, from the target words after it. */
    RIGHT_TO_LEFT("joint-right-to-left", 0.4),
    /** A source word, from the source words before it and the target words around its affiliated one. */
    TARGET_TO_SOURCE("joint-target-to-source", 0.3),
    /** A source word's translation, or that it has none, from the source words around it. */
    LEXICAL("joint-lexical", 0.3);

    private final String featureName;
    private final double weight;

    Variant(String featureName, double weight) {
        this.featureName = featureName;
        this.weight = weight;
    }

    Feature feature() {
        return new Feature(featureName, weight);
    }

    /** Lays this variant out over the source's words and the target's, in that order. */
    ContextLayout layout(List<EmbeddingIndex> sides, int history, int window) {
        int given = this == TARGET_TO_SOURCE ? 1 : 0;
        return new ContextLayout(this, sides.get(given), sides.get(1 - given), this == LEXICAL ? 0 : history, window);
    }
}
