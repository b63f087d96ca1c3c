package bravo.mt.memory.learner;

import bravo.mt.api.search.Scores;
import bravo.mt.memory.learner.SourcePhraseStatistics.PhraseOccurrence;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the added pairs translate one input word, whatever phrase it stands in. All sums are of occurrences' weights. */
final class SourceWordStatistics {
    /** The weight of each translation, by its {@linkplain AlignedAddedPair#headRange head}. */
    private final Object2DoubleOpenHashMap<String> linked = new Object2DoubleOpenHashMap<>();

    private final Object2DoubleOpenHashMap<String> nearby = new Object2DoubleOpenHashMap<>();
    private final List<PhraseOccurrence> occurrences;
    private final Map<String, Double> cooccurrences = new HashMap<>();
    private final boolean isLong;
    /** A pseudo-count in the denominators, which grows with the word's frequency in the training pairs. */
    private final double prior;

    private double total;
    private double dropped;
    private double inOrder;

    SourceWordStatistics(String word, List<PhraseOccurrence> occurrences, int trainingCount) {
        this.occurrences = occurrences;
        isLong = RetrievedPair.isLong(word);
        prior = 1 + Math.log1p(trainingCount);
        for (PhraseOccurrence occurrence : occurrences) {
            AlignedAddedPair pair = occurrence.retrieved().pair();
            double weight = occurrence.weight();
            total += weight;
            inOrder += pair.isInOrder(occurrence.start()) ? weight : -weight;
            pair.head(occurrence.start()).ifPresentOrElse(head -> linked.addTo(head, weight), () -> dropped += weight);
            occurrence.surroundings().stream().distinct().forEach(each -> nearby.addTo(each, weight));
        }
    }

    /** Adds the features of an option that covers this input word, with or without a link to it. */
    void scoreOption(List<String> words, boolean hasLink, Scores scores) {
        double agreeing = hasLink ? 0 : dropped;
        for (int at = 0; at < words.size(); at++) {
            agreeing += words.indexOf(words.get(at)) == at ? linked.getDouble(words.get(at)) : 0;
        }
        (isLong ? LearnerFeature.LONG_AGREES : LearnerFeature.SHORT_AGREES).add(scores, agreeing / (total + prior));
        (isLong ? LearnerFeature.LONG_LEXICAL : LearnerFeature.SHORT_LEXICAL)
                .add(scores, Math.log((agreeing + prior / 4) / (total + prior / 4)));
        LearnerFeature.DROPPED.add(scores, hasLink ? 0 : (total - dropped) / (total + prior));
    }

    /** The share of this word's occurrences that have a target word in or near their translation. */
    double support(String target) {
        return nearby.getDouble(target) / (total + 1);
    }

    /** The share of occurrences with a target word anywhere in their pair, which no wrong link can spoil. */
    double cooccurrence(String target) {
        return cooccurrences.computeIfAbsent(
                target,
                word -> occurrences.stream()
                                .filter(each -> each.retrieved()
                                        .pair()
                                        .example()
                                        .targetWords()
                                        .contains(word))
                                .mapToDouble(PhraseOccurrence::weight)
                                .sum()
                        / (total + 1));
    }

    /** The weight of the added pairs' evidence against that of the training pairs, from 0 to 1. */
    double confidence() {
        return total / (total + prior);
    }

    /** From −1 if the next word's translation always comes before this one's, to 1 if it always follows. */
    double monotonicity() {
        return inOrder / (total + prior);
    }
}
