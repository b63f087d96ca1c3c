package bravo.mt.memory.learner;

import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.memory.learner.SourcePhraseStatistics.PhraseOccurrence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The translation that an input word has in the newest added pair with that word, taken as the user's correction.
 *
 * @param contentWords the translation's content words; an option for the input word must have all of them to agree
 * @param relevance that of the {@link RetrievedPair}
 * @param binding whether it is plainly meant to replace other translations, however often those were seen
 */
record WordCorrection(List<String> contentWords, double relevance, boolean binding) {
    /** A pair's links are trusted if at least this share of its words is linked. */
    private static final double MIN_LINKED_SHARE = 0.85;
    /** A short pair, for a word that is rare in the added pairs, is one sign of a deliberate correction. */
    private static final int MAX_SHORT_PAIR_WORDS = 12;

    /** A word is rare if the added pairs have it at most this often. */
    private static final int MAX_RARE_OCCURRENCES = 4;
    /** The freshness of about the 20th newest pair. */
    private static final double MIN_FRESHNESS = 0.6;
    /** Words that differ by an ending of at most this many letters are taken for forms of the same word. */
    private static final int MAX_ENDING_LETTERS = 3;

    /** The correction of a word, given the model's own options that cover it. */
    static Optional<WordCorrection> of(
            SourcePhraseStatistics word, List<Option> offered, TargetWordStatistics targetStatistics) {
        PhraseOccurrence newest = word.occurrences().get(0);
        List<String> contents = newest.translation().stream()
                .filter(targetStatistics::isContent)
                .toList();
        if (contents.isEmpty() || word.phrases().stream().noneMatch(LearnedPhrase::isNewest)) {
            return Optional.empty();
        }
        RetrievedPair retrieved = newest.retrieved();
        AlignedAddedPair pair = retrieved.pair();
        // A known word's new translation may suit only its own sentence. It is binding if two of three signs hold: the
        // pair is recent; the model has no such option; the pair is short and the word rare.
        long signs = Stream.of(
                        retrieved.freshness() >= MIN_FRESHNESS,
                        offered.stream().noneMatch(option -> has(option.words(), contents)),
                        pair.example().sourceWords().size() <= MAX_SHORT_PAIR_WORDS
                                && word.occurrences().size() <= MAX_RARE_OCCURRENCES)
                .filter(sign -> sign)
                .count();
        boolean binding = pair.linkedShare() >= MIN_LINKED_SHARE && (word.trainingCount() == 0 || signs >= 2);
        return Optional.of(new WordCorrection(contents, retrieved.relevance(), binding));
    }

    /** Adds the features of an option that covers the input word, if the option contradicts this correction. */
    void scoreOption(List<String> words, Scores scores, Scores scaledBySimilarity) {
        if (!has(words, contentWords)) {
            LearnerFeature.DIFFERS.add(scaledBySimilarity, 1);
            LearnerFeature.DIFFERS_RELEVANT.add(scaledBySimilarity, relevance);
            LearnerFeature.OVERRULED.add(scores, binding ? 1 : 0);
            // In an in-domain sentence the other features favour older translations more, so this penalty grows too.
            LearnerFeature.OVERRULED.add(scaledBySimilarity, binding ? 1 : 0);
        }
    }

    private static boolean has(List<String> words, List<String> contents) {
        return contents.stream().allMatch(content -> words.stream().anyMatch(word -> areForms(word, content)));
    }

    /** Whether two words are likely forms of one: the shorter starts the longer, which adds only an ending. */
    private static boolean areForms(String one, String other) {
        int shared = Math.min(one.length(), other.length());
        return one.equals(other)
                || (shared >= MAX_ENDING_LETTERS
                        && Math.abs(one.length() - other.length()) <= MAX_ENDING_LETTERS
                        && one.regionMatches(true, 0, other, 0, shared));
    }
}
