package bravo.mt.memory.learner;

import bravo.mt.api.search.Scores;
import java.util.Locale;

/**
 * The learner's features and their default weights; docs/benchmarks.md names the data for them. A constant's name
 * gives the feature's name in YAML. "The phrase" is a {@link LearnedPhrase}, and "the baseline" is the best translation
 * of the same span in {@link BaselineTranslations}. Occurrences are those in added pairs, weighted as in
 * {@link SourcePhraseStatistics}. {@link RetrievedPair} defines freshness, closeness and relevance.
 */
enum LearnerFeature {
    /** The baseline's estimated score minus the phrase's. At weight 1 the two start level, on any model's scale. */
    LEVEL(1),

    // The features of a learned phrase, which move it above or below the baseline.
    /** 1 for each phrase. */
    PHRASE(-4.12),
    /** ln of the phrase's share of the occurrences of its source. */
    SHARE(2.04),
    /** ln of the number of occurrences that give the phrase. */
    COUNT(2.52),
    /** The phrase's source length minus 1. */
    SPAN(0.71),
    /** The phrase's target length minus the baseline's. */
    GROWTH(1.37),
    /** The phrase's content words (below: function words) that none of the model's options for the span has. */
    NOVEL_CONTENT(-0.25),
    NOVEL_GRAMMAR(-0.73),
    /** How many fewer content words (below: how many more) the phrase has than the baseline. */
    CONTENT_LOST(-0.93),
    CONTENT_GAINED(-1.29),
    /** The phrase's source words (below: target words) without a link. */
    UNLINKED_SOURCE(-0.75),
    UNLINKED_TARGET(-1.68),
    /** The language model's log probability of the phrase minus that of the baseline, clipped. */
    FLUENCY(0.52),
    /** The unknown words that the baseline only copies. */
    NEW_WORDS(6),
    /** ln(1 + the occurrences of the phrase's source in training pairs). */
    TRAINED(-2.09),
    /** 1 if the newest occurrence of the source is translated by the phrase. */
    NEWEST(-0.57),
    /** The greatest freshness (below: closeness) of the pairs that give the phrase. */
    FRESH(1.57),
    CLOSE(1.57),
    /** The sentence's {@link DomainSimilarity}. */
    KINSHIP(1.03),
    /** {@link #TRAINED} times (1 - the sentence's domain similarity). */
    SETTLED(-0.78),

    // The engines' reordering models know nothing of learned phrases, so these stand in for them: a jump in the input
    // to a learned phrase, a jump from one, and the width of such jumps.
    JUMP_TO(-1.53),
    JUMP_FROM(-0.99),
    JUMP_WIDTH(-0.17),

    /** 1 for each binding {@link WordCorrection} that an option of any engine contradicts. */
    OVERRULED(-15),

    // All the rest are multiplied by the sentence's domain similarity, and apply to the options of every engine. The
    // first three are also multiplied by the number of source words that the option covers.
    /** The share of the source phrase's occurrences that are translated by the option's words. */
    AGREES(2.06),
    /** The share of those occurrences that have the option's words in or near their translation. */
    NEARBY(-0.52),
    /** If none has the option's words nearby: the occurrences' total weight, scaled to between 0 and 1. */
    UNSEEN(-2.94),
    /** 1 if some occurrence is translated by the option's words. */
    SEEN(-0.06),
    /** ln(1 + the number of such occurrences) times (the source length minus 1). */
    SEEN_SPAN(0.6),
    /** The greatest freshness of such an occurrence. */
    SEEN_FRESH(0.14),
    /** 1 for each {@link WordCorrection}, binding or not, that the option contradicts. */
    DIFFERS(-1.27),
    /** {@link #DIFFERS} times the relevance of the correction's pair. */
    DIFFERS_RELEVANT(-1.23),

    // Lexical weighting. First, for each covered input word, apart for long words (four letters or more) and short:
    /** The share of the word's occurrences whose translation is among the option's words. */
    LONG_AGREES(0.89),
    SHORT_AGREES(1.13),
    /** ln of that share, smoothed. */
    LONG_LEXICAL(1.09),
    SHORT_LEXICAL(-0.05),
    /** If the option leaves the word unlinked: the share of its occurrences that are linked. */
    DROPPED(-0.81),
    /** At each end of a jump in the input: how consistently the added pairs keep the source order there. */
    DISORDER(-0.18),

    // Then, for each output word, apart for content words and function ("grammar") words:
    /** The word's support: the greatest share of a covered input word's occurrences that have it nearby. */
    CONTENT_SUPPORT(1.16),
    GRAMMAR_SUPPORT(0.2),
    /** ln of the support, times the mean {@link SourceWordStatistics#confidence} of the covered words. */
    CONTENT_LEXICAL(0.99),
    GRAMMAR_LEXICAL(0.73),
    /** For a content word, the greatest share of a covered word's occurrences that have it anywhere in the pair. */
    COOCCURS(0.77),
    /** For an output word without a link, 1 minus its support. */
    INSERTED(-0.77),
    /** The number of output words. It offsets the other features' bias towards longer or shorter output. */
    LENGTH(-0.09),

    // The following are the cache language model's, for each output word.
    /** The word's gain by {@link CacheLanguageModel} (below: with the pairs weighted by relevance). */
    CACHE(0.45),
    CACHE_RELEVANT(0.01),
    /** ln(Pcache(word | history) / Pcache(word)). */
    COHESION(0.32),
    /** The log back-off weights of the cached histories that were never followed by the word. */
    BACKOFF(0.05),
    /** The length of the matched history, times the greatest closeness of a pair that has the n-gram. */
    CLOSE_NGRAM(-0.17),
    /** {@link #CACHE} times the greatest freshness of a pair that has the n-gram. */
    FRESH_NGRAM(-0.19),
    /** 1 if the longest cached n-gram that ends with the word has this order. */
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
