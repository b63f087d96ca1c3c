package bravo.mt.example.recent;

import bravo.mt.api.search.Scores;
import java.util.Locale;

/** The learner's features. {@code bench/learning-fit} finds their weights; docs/learning.md says on what. */
enum Signal {
    /** Brings a remembered phrase level with the model's best translation of the same words, on any model's scale. */
    LEVEL(1),

    // The following say how far above or below that level a remembered phrase stands.
    PHRASE(-3.56),
    /** The logarithm of its share of the occurrences of its source. */
    SHARE(1.18),
    COUNT(2.11),
    /** Its source words after the first. */
    SPAN(0.56),
    /** Its target words less those of the model's translation. */
    GROWTH(1.76),
    UNLINKED_SOURCE(-1.33),
    UNLINKED_TARGET(-1.79),
    /** The language model's preference for it over the model's translation. */
    FLUENCY(0.88),
    /** The words that it translates and that the model only copies. */
    NEW_WORDS(6),
    /** The logarithm of how often the training pairs have its source. */
    TRAINED(-2.05),
    NEWEST(-0.41),
    FRESH(1.93),
    CLOSE(1.76),
    /** The sentence's {@link Kinship}. */
    KINSHIP(1.55),

    // The engines' reordering models know nothing of remembered phrases, so these stand in for them.
    JUMP_TO(-1.71),
    JUMP_FROM(-1.41),
    JUMP_WIDTH(0.06),

    /** Any engine's option goes against a binding {@link Correction}. */
    OVERRULED(-15),

    // All the rest are multiplied by the sentence's kinship. These are given to any option, for each word covered.
    /** The share of occurrences that are linked to the option's words. */
    AGREES(3.18),
    /** The share of occurrences that have the option's words about where they belong. */
    NEARBY(0.13),
    /** How often the source was seen, if never with the option's words. */
    UNSEEN(-2.87),
    /** The option goes against the newest translation of a content word. */
    DIFFERS(-1.32),
    /** The same, by how fresh and how close that translation's pair is. */
    DIFFERS_NOW(-1.29),

    // The following are the cache language model's, for each output word.
    CACHE(0.57),
    CACHE_NOW(0.01),
    UNIGRAM(-0.88),
    BIGRAM(-0.59),
    TRIGRAM(-0.14),
    FOURGRAM(-0.12);

    private final double weight;

    Signal(double weight) {
        this.weight = weight;
    }

    double weight() {
        return weight;
    }

    String label() {
        return "memory-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @SuppressWarnings("EnumOrdinal") // Features are numbered in the order of their declaration.
    void add(Scores scores, double value) {
        scores.add(ordinal(), value);
    }
}
