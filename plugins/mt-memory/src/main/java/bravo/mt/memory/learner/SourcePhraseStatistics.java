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

/** How the added pairs translate one run of a sentence's words. Newer and more relevant occurrences count for more. */
final class SourcePhraseStatistics {
    /** What an occurrence counts beside the next newer one. */
    private static final double DECAY = 0.975;

    /** What one counts with neither of the input's neighbours. */
    private static final double ALONE = 0.75;

    private static final int MOST_PHRASES = 8;
    private static final int MOST_GROWTH = 4;

    private final List<String> input;
    private final int from;
    private final List<String> source;
    private final int trained;
    private final Map<List<String>, LearnedPhrase> phrases = new LinkedHashMap<>();
    private final List<PhraseOccurrence> sightings = new ArrayList<>();
    private double total;

    /** An occurrence, the words linked to it (none if they cannot be cut out), and the words around those. */
    record PhraseOccurrence(
            RetrievedPair witness, int start, double weight, List<String> translation, List<String> surroundings) {}

    /** Starts with no occurrence in added pairs, and {@code trained} in the training pairs. */
    SourcePhraseStatistics(List<String> input, int from, int to, int trained) {
        this.input = input;
        this.from = from;
        source = input.subList(from, to);
        this.trained = trained;
    }

    /** Counts an occurrence that is older than those before, unless it only has other members of the same classes. */
    void count(RetrievedPair witness, int start) {
        AlignedAddedPair precedent = witness.precedent();
        int end = start + source.size();
        if (!precedent.example().sourceWords().subList(start, end).equals(source)) {
            return;
        }
        double weight = Math.pow(DECAY, sightings.size())
                * (1 + 2 * witness.relevance())
                * likeness(precedent.example().sourceWords(), start);
        Optional<Range> least = precedent.translation(start, end);
        // A word that is new to the model is better served by a doubtful link than by being copied.
        Optional<Range> proposed =
                least.or(() -> source.size() == 1 && trained == 0 ? precedent.headRange(start) : Optional.empty());
        for (Range range : proposed.map(precedent::widenings).orElse(List.of())) {
            phrases.computeIfAbsent(
                            precedent.target(range),
                            words -> new LearnedPhrase(
                                    IntStream.range(from, from + source.size()).toArray(),
                                    words,
                                    precedent.links(start, end, range),
                                    precedent))
                    .count(witness, weight, sightings.isEmpty());
        }
        sightings.add(new PhraseOccurrence(
                witness,
                start,
                weight,
                least.map(precedent::target).orElse(List.of()),
                precedent.surroundings(start, end)));
        total += weight;
    }

    /** What an occurrence counts for by its neighbours: twice as much for each that the input has too. */
    private double likeness(List<String> words, int start) {
        int length = source.size();
        return (wordAt(words, start - 1).equals(wordAt(input, from - 1)) ? 2 : 1)
                * (wordAt(words, start + length).equals(wordAt(input, from + length)) ? 2 : 1)
                * ALONE;
    }

    private static String wordAt(List<String> words, int at) {
        return at < 0 || at >= words.size() ? "" : words.get(at);
    }

    boolean isAttested() {
        return !sightings.isEmpty();
    }

    int trained() {
        return trained;
    }

    /** The occurrences, newest first. */
    List<PhraseOccurrence> sightings() {
        return sightings;
    }

    /** The most usual translations and the newest, but none that loses or invents a number, a tag or the like. */
    List<LearnedPhrase> phrases() {
        List<String> verbatim = verbatim(source);
        return phrases.values().stream()
                .filter(phrase -> phrase.words().size() <= source.size() + MOST_GROWTH)
                .sorted(Comparator.comparing((LearnedPhrase phrase) -> !phrase.isNewest())
                        .thenComparingDouble(phrase -> -phrase.weight()))
                .limit(MOST_PHRASES)
                .filter(phrase -> verbatim(phrase.words()).equals(verbatim))
                .toList();
    }

    /** Gives the features of one of this usage's own phrases. */
    void score(LearnedPhrase phrase, Scores scores) {
        double share = Math.log(phrase.weight() / total);
        LearnerFeature.SHARE.add(scores, share);
        scores.factor("Pr(phrase | added pairs)", share);
        LearnerFeature.TRAINED.add(scores, Math.log1p(trained));
        phrase.score(scores);
    }

    /** Gives the features of any engine's translation of these words. */
    void judge(List<String> words, Scores scores) {
        double nearby = 0;
        for (PhraseOccurrence sighting : sightings) {
            if (!words.isEmpty() && Collections.indexOfSubList(sighting.surroundings, words) >= 0) {
                nearby += sighting.weight;
            }
        }
        LearnedPhrase same = phrases.get(words);
        double each = source.size() / (total + 1 + Math.log1p(trained));
        if (same != null) {
            same.confirm(scores);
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
