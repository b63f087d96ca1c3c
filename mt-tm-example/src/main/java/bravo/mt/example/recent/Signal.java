package bravo.mt.example.recent;

import bravo.mt.api.search.Scores;
import java.util.Locale;

/** The learner's features. {@code bench/learning-fit} finds their weights; docs/learning.md says on what. */
enum Signal {
    /** Brings a remembered phrase level with the model's best translation of the same words, on any model's scale. */
    LEVEL(1),

    // The following say how far above or below that level a remembered phrase stands.
    PHRASE(-3.25),
    /** The logarithm of its share of the occurrences of its source. */
    SHARE(0.6),
    COUNT(1.6),
    /** Its source words after the first. */
    SPAN(0.4),
    /** Its target words less those of the model's translation. */
    GROWTH(1.2),
    UNLINKED_SOURCE(-1.4),
    UNLINKED_TARGET(-1.8),
    /** The language model's preference for it over the model's translation. */
    FLUENCY(0.65),
    /** The words that it translates and that the model only copies. */
    NEW_WORDS(6),
    /** The logarithm of how often the training pairs have its source. */
    TRAINED(-1.6),
    NEWEST(0.1),
    FRESH(1.5),
    CLOSE(1.6),
    /** The sentence's {@link Kinship}. */
    KINSHIP(1.6),

    // The engines' reordering models know nothing of remembered phrases, so these stand in for them.
    JUMP_TO(-1.8),
    JUMP_FROM(-1.4),
    JUMP_WIDTH(-0.2),

    /** Any engine's option goes against a binding {@link Correction}. */
    OVERRULED(-15),

    // All the rest are multiplied by the sentence's kinship. These are given to any option, for each word covered.
    /** The share of occurrences that are linked to the option's words. */
    AGREES(2.7),
    /** The share of occurrences that have the option's words about where they belong. */
    NEARBY(-0.2),
    /** How often the source was seen, if never with the option's words. */
    UNSEEN(-2.2),
    /** The option goes against the newest translation of a content word. */
    DIFFERS(-1.1),
    /** The same, by how fresh and how close that translation's pair is. */
    DIFFERS_NOW(-1.3),

    // The following are the cache language model's, for each output word.
    CACHE(0.55),
    CACHE_NOW(0.05),
    UNIGRAM(-1.05),
    BIGRAM(-0.75),
    TRIGRAM(-0.15),
    FOURGRAM(0);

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
