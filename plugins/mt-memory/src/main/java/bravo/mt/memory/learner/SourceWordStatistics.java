package bravo.mt.memory.learner;

import bravo.mt.api.search.Scores;
import bravo.mt.memory.learner.SourcePhraseStatistics.PhraseOccurrence;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the added pairs do with one input word, whatever phrase it stands in. All sums are of occurrences' weights. */
final class SourceWordStatistics {
    /** By the first or only content word linked to it, or else the first word. */
    private final Object2DoubleOpenHashMap<String> linked = new Object2DoubleOpenHashMap<>();

    private final Object2DoubleOpenHashMap<String> nearby = new Object2DoubleOpenHashMap<>();
    private final List<PhraseOccurrence> sightings;
    private final Map<String, Double> together = new HashMap<>();
    private final boolean isLong;
    /** What the training pairs count beside the occurrences. */
    private final double prior;

    private double total;
    private double dropped;
    private double inOrder;

    SourceWordStatistics(String word, List<PhraseOccurrence> sightings, int trained) {
        this.sightings = sightings;
        isLong = RetrievedPair.isLong(word);
        prior = 1 + Math.log1p(trained);
        for (PhraseOccurrence sighting : sightings) {
            AlignedAddedPair pair = sighting.witness().precedent();
            double weight = sighting.weight();
            total += weight;
            inOrder += pair.isInOrder(sighting.start()) ? weight : -weight;
            pair.head(sighting.start()).ifPresentOrElse(head -> linked.addTo(head, weight), () -> dropped += weight);
            sighting.surroundings().stream().distinct().forEach(each -> nearby.addTo(each, weight));
        }
    }

    /** Gives the features of an option's words, which cover this one with or without a link. */
    void judge(List<String> words, boolean hasLink, Scores scores) {
        double agreeing = hasLink ? 0 : dropped;
        for (int at = 0; at < words.size(); at++) {
            agreeing += words.indexOf(words.get(at)) == at ? linked.getDouble(words.get(at)) : 0;
        }
        (isLong ? LearnerFeature.LONG_AGREES : LearnerFeature.SHORT_AGREES).add(scores, agreeing / (total + prior));
        (isLong ? LearnerFeature.LONG_LEXICAL : LearnerFeature.SHORT_LEXICAL)
                .add(scores, Math.log((agreeing + prior / 4) / (total + prior / 4)));
        LearnerFeature.DROPPED.add(scores, hasLink ? 0 : (total - dropped) / (total + prior));
    }

    /** The share of occurrences with a target word about where this one's translation belongs. */
    double support(String target) {
        return nearby.getDouble(target) / (total + 1);
    }

    /** The share of occurrences with a target word anywhere in their pair, which no wrong link can spoil. */
    double cooccurrence(String target) {
        return together.computeIfAbsent(
                target,
                word -> sightings.stream()
                                .filter(each -> each.witness()
                                        .precedent()
                                        .example()
                                        .targetWords()
                                        .contains(word))
                                .mapToDouble(PhraseOccurrence::weight)
                                .sum()
                        / (total + 1));
    }

    /** How much is known of the word, from 0 to 1. */
    double confidence() {
        return total / (total + prior);
    }

    /** From −1 if the next word's translation always comes before this one's, to 1 if it always follows. */
    double order() {
        return inOrder / (total + prior);
    }
}
