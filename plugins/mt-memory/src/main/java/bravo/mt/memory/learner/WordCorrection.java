package bravo.mt.memory.learner;

import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.memory.learner.SourcePhraseStatistics.PhraseOccurrence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The newest translation of an input word, where that has content words.
 *
 * @param contents the content words, which an option that covers the input word must have in order to agree
 * @param binding whether it is plainly meant to replace other translations, however often those were seen
 */
record WordCorrection(List<String> contents, double relevance, boolean binding) {
    /** In a pair with so many of its words linked, a link can be trusted. */
    private static final double LITERAL = 0.85;
    /** A pair of at most so many source words is short, and a word with at most so many occurrences is not settled. */
    private static final int SHORT = 12;

    private static final int UNSETTLED = 4;
    /** About the last 20 pairs are so fresh. */
    private static final double FRESH = 0.6;
    /** Words that differ by an ending of so many letters are taken for forms of one. */
    private static final int ENDING = 3;

    /** The correction of a word, given the model's own options that cover it. */
    static Optional<WordCorrection> of(
            SourcePhraseStatistics word, List<Option> offered, TargetWordStatistics familiarity) {
        PhraseOccurrence newest = word.sightings().get(0);
        List<String> contents =
                newest.translation().stream().filter(familiarity::isContent).toList();
        if (contents.isEmpty() || word.phrases().stream().noneMatch(LearnedPhrase::isNewest)) {
            return Optional.empty();
        }
        RetrievedPair witness = newest.witness();
        AlignedAddedPair pair = witness.precedent();
        // One translation of a known word may be right only where it stands; two of these signs say that it is meant.
        long signs = Stream.of(
                        witness.freshness() >= FRESH,
                        offered.stream().noneMatch(option -> has(option.words(), contents)),
                        pair.example().sourceWords().size() <= SHORT
                                && word.sightings().size() <= UNSETTLED)
                .filter(sign -> sign)
                .count();
        boolean binding = pair.linkedShare() >= LITERAL && (word.trained() == 0 || signs >= 2);
        return Optional.of(new WordCorrection(contents, witness.relevance(), binding));
    }

    /** Gives the features of an option that covers the input word; the second scores are weighed by kinship. */
    void judge(List<String> words, Scores scores, Scores weighed) {
        if (!has(words, contents)) {
            LearnerFeature.DIFFERS.add(weighed, 1);
            LearnerFeature.DIFFERS_RELEVANT.add(weighed, relevance);
            LearnerFeature.OVERRULED.add(scores, binding ? 1 : 0);
            // Kinship gives the older translations more say, and so the correction needs more too.
            LearnerFeature.OVERRULED.add(weighed, binding ? 1 : 0);
        }
    }

    private static boolean has(List<String> words, List<String> contents) {
        return contents.stream().allMatch(content -> words.stream().anyMatch(word -> areForms(word, content)));
    }

    private static boolean areForms(String one, String other) {
        int shared = Math.min(one.length(), other.length());
        return one.equals(other)
                || (shared >= ENDING
                        && Math.abs(one.length() - other.length()) <= ENDING
                        && one.regionMatches(true, 0, other, 0, shared));
    }
}
