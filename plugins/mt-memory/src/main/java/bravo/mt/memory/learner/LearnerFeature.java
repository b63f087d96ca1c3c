package bravo.mt.memory.learner;

import bravo.mt.api.search.Scores;
import java.util.Locale;

/**
 * The learner's features. {@code bench/fitting/learning} finds their weights; docs/benchmarks.md names the data.
 */
enum LearnerFeature {
    /** Brings a remembered phrase level with the model's best translation of the same words, on any model's scale. */
    LEVEL(1),

    // The following say how far above or below that level a remembered phrase stands.
    PHRASE(-4.12),
    /** The logarithm of its share of the occurrences of its source. */
    SHARE(2.04),
    COUNT(2.52),
    /** Its source words after the first. */
    SPAN(0.71),
    /** Its target words less those of the model's translation. */
    GROWTH(1.37),
    /** Its words, with content and without, that none of the model's options for its source has. */
    NOVEL_CONTENT(-0.25),
    NOVEL_GRAMMAR(-0.73),
    /** How many fewer content words it has than the model's translation, and how many more. */
    CONTENT_LOST(-0.93),
    CONTENT_GAINED(-1.29),
    UNLINKED_SOURCE(-0.75),
    UNLINKED_TARGET(-1.68),
    /** The language model's preference for it over the model's translation. */
    FLUENCY(0.52),
    /** The words that it translates and that the model only copies. */
    NEW_WORDS(6),
    /** The logarithm of how often the training pairs have its source. */
    TRAINED(-2.09),
    NEWEST(-0.57),
    FRESH(1.57),
    CLOSE(1.57),
    /** The sentence's {@link DomainSimilarity}. */
    KINSHIP(1.03),
    /** {@link #TRAINED}, as far as the sentence lacks kinship. */
    SETTLED(-0.78),

    // The engines' reordering models know nothing of remembered phrases, so these stand in for them.
    JUMP_TO(-1.53),
    JUMP_FROM(-0.99),
    JUMP_WIDTH(-0.17),

    /** Any engine's option goes against a binding {@link WordCorrection}. */
    OVERRULED(-15),

    // All the rest are multiplied by the sentence's kinship. These are given to any option, for each word covered.
    /** The share of occurrences that are linked to the option's words. */
    AGREES(2.06),
    /** The share of occurrences that have the option's words about where they belong. */
    NEARBY(-0.52),
    /** How often the source was seen, if never with the option's words. */
    UNSEEN(-2.94),
    /** Some occurrence is linked to the option's words; and that by their number and length, and by the freshest. */
    SEEN(-0.06),
    SEEN_SPAN(0.6),
    SEEN_FRESH(0.14),
    /** The option goes against the newest translation of a content word. */
    DIFFERS(-1.27),
    /** The same, by how fresh and how close that translation's pair is. */
    DIFFERS_RELEVANT(-1.23),

    // The following are lexical weighting's. First, for each long or short input word:
    /** The share of its occurrences that the option agrees with. */
    LONG_AGREES(0.89),
    SHORT_AGREES(1.13),
    /** The logarithm of that share, smoothed. */
    LONG_LEXICAL(1.09),
    SHORT_LEXICAL(-0.05),
    /** The option leaves it out, by how seldom the added pairs do. */
    DROPPED(-0.81),
    /** The output jumps to or from it, by how seldom the added pairs reorder there. */
    DISORDER(-0.18),

    // Then, for each output word with or without content:
    /** The greatest share of a covered word's occurrences that have it nearby. */
    CONTENT_SUPPORT(1.16),
    GRAMMAR_SUPPORT(0.2),
    /** The logarithm of that share, by how much is known of the covered words. */
    CONTENT_LEXICAL(0.99),
    GRAMMAR_LEXICAL(0.73),
    /** For a content word, the greatest share of a covered word's pairs that have it anywhere. */
    COOCCURS(0.77),
    /** It has no link, by its lack of support. */
    INSERTED(-0.77),
    /** Makes up for what all the other features do to the output's length. */
    LENGTH(-0.09),

    // The following are the cache language model's, for each output word.
    CACHE(0.45),
    CACHE_RELEVANT(0.01),
    /** The logarithm of how much likelier its history makes the word. */
    COHESION(0.32),
    /** The logarithm of what the histories that never had the word leave for it. */
    BACKOFF(0.05),
    /** The length of its history, by the closest pair that has the n-gram. */
    CLOSE_NGRAM(-0.17),
    /** {@link #CACHE}, by the freshest pair that has the n-gram. */
    FRESH_NGRAM(-0.19),
    UNIGRAM(-0.83),
    BIGRAM(-0.98),
    TRIGRAM(-0.59),
    FOURGRAM(-0.93);

    private final double weight;

    LearnerFeature(double weight) {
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
