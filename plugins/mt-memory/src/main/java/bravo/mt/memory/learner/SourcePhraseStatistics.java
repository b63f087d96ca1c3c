package bravo.mt.memory.learner;

import bravo.mt.api.search.Scores;
import bravo.mt.api.text.Verbatim;
import bravo.mt.memory.learner.AlignedAddedPair.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the added pairs translate one phrase of the input sentence. An occurrence weighs more the newer it is, the more
 * relevant its pair is, and the more of the input's neighbouring words it has.
 */
final class SourcePhraseStatistics {
    /** The weight of an occurrence relative to the next newer one. */
    private static final double DECAY = 0.975;

    /** The context weight of an occurrence whose neighbouring words both differ from the input's. */
    private static final double NO_CONTEXT_WEIGHT = 0.75;

    private static final int MAX_PHRASES = 8;
    private static final int MAX_EXTRA_TARGET_WORDS = 4;

    private final List<String> input;
    private final int from;
    private final List<String> source;
    private final int trainingCount;
    private final Map<List<String>, LearnedPhrase> phrases = new LinkedHashMap<>();
    private final List<PhraseOccurrence> occurrences = new ArrayList<>();
    private double total;

    /**
     * An occurrence in an added pair: its extracted translation (empty if none is consistent with the links), and the
     * target words in and around that.
     */
    record PhraseOccurrence(
            RetrievedPair retrieved, int start, double weight, List<String> translation, List<String> surroundings) {}

    /** Starts with no occurrence in added pairs, and {@code trainingCount} in the training pairs. */
    SourcePhraseStatistics(List<String> input, int from, int to, int trainingCount) {
        this.input = input;
        this.from = from;
        source = input.subList(from, to);
        this.trainingCount = trainingCount;
    }

    /**
     * Counts an occurrence; they must come newest first. One that matches only through equivalence classes, such as
     * with another number, is ignored.
     */
    void count(RetrievedPair retrieved, int start) {
        AlignedAddedPair pair = retrieved.pair();
        int end = start + source.size();
        if (!pair.example().sourceWords().subList(start, end).equals(source)) {
            return;
        }
        double weight = Math.pow(DECAY, occurrences.size())
                * (1 + 2 * retrieved.relevance())
                * contextWeight(pair.example().sourceWords(), start);
        Optional<Range> extracted = pair.translation(start, end);
        // A word that is new to the model is better served by a doubtful link than by being copied.
        Optional<Range> proposed =
                extracted.or(() -> source.size() == 1 && trainingCount == 0 ? pair.headRange(start) : Optional.empty());
        for (Range range : proposed.map(pair::withUnlinkedNeighbours).orElse(List.of())) {
            phrases.computeIfAbsent(
                            pair.target(range),
                            words -> new LearnedPhrase(
                                    IntStream.range(from, from + source.size()).toArray(),
                                    words,
                                    pair.links(start, end, range),
                                    pair))
                    .count(retrieved, weight, occurrences.isEmpty());
        }
        occurrences.add(new PhraseOccurrence(
                retrieved,
                start,
                weight,
                extracted.map(pair::target).orElse(List.of()),
                pair.surroundings(start, end)));
        total += weight;
    }

    /** {@link #NO_CONTEXT_WEIGHT}, doubled for each of the two neighbouring words that equals the input's. */
    private double contextWeight(List<String> words, int start) {
        int length = source.size();
        return (wordAt(words, start - 1).equals(wordAt(input, from - 1)) ? 2 : 1)
                * (wordAt(words, start + length).equals(wordAt(input, from + length)) ? 2 : 1)
                * NO_CONTEXT_WEIGHT;
    }

    private static String wordAt(List<String> words, int at) {
        return at < 0 || at >= words.size() ? "" : words.get(at);
    }

    boolean isAttested() {
        return !occurrences.isEmpty();
    }

    int trainingCount() {
        return trainingCount;
    }

    /** The occurrences, newest first. */
    List<PhraseOccurrence> occurrences() {
        return occurrences;
    }

    /** The most usual translations and the newest, but none that loses or invents a number, a tag or the like. */
    List<LearnedPhrase> phrases() {
        List<String> verbatim = verbatim(source);
        return phrases.values().stream()
                .filter(phrase -> phrase.words().size() <= source.size() + MAX_EXTRA_TARGET_WORDS)
                .sorted(Comparator.comparing((LearnedPhrase phrase) -> !phrase.isNewest())
                        .thenComparingDouble(phrase -> -phrase.weight()))
                .limit(MAX_PHRASES)
                .filter(phrase -> verbatim(phrase.words()).equals(verbatim))
                .toList();
    }

    /** Adds the features of one of the {@link #phrases()}. */
    void scoreOwnPhrase(LearnedPhrase phrase, Scores scores) {
        double share = Math.log(phrase.weight() / total);
        LearnerFeature.SHARE.add(scores, share);
        scores.factor("Pr(phrase | added pairs)", share);
        LearnerFeature.TRAINED.add(scores, Math.log1p(trainingCount));
        phrase.score(scores);
    }

    /** Adds the features of an option, from any engine, that translates this source phrase by some words. */
    void scoreOption(List<String> words, Scores scores) {
        double nearby = 0;
        for (PhraseOccurrence occurrence : occurrences) {
            if (!words.isEmpty() && Collections.indexOfSubList(occurrence.surroundings, words) >= 0) {
                nearby += occurrence.weight;
            }
        }
        LearnedPhrase same = phrases.get(words);
        double each = source.size() / (total + 1 + Math.log1p(trainingCount));
        if (same != null) {
            same.scoreMatchingOption(scores);
        }
        LearnerFeature.AGREES.add(scores, same == null ? 0 : each * same.weight());
        LearnerFeature.NEARBY.add(scores, each * nearby);
        LearnerFeature.UNSEEN.add(scores, nearby == 0 ? each * total : 0);
    }

    /** Numbers are compared without their separators, which differ between languages. */
    private static List<String> verbatim(List<String> words) {
        return words.stream()
                .filter(Verbatim::is)
                .map(word -> Verbatim.isNumber(word.replace(Verbatim.INNER_SPACE, ' '))
                        ? word.replaceAll("[^\\p{Nd}]", "")
                        : word)
                .sorted()
                .toList();
    }
}
