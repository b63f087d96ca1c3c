package bravo.mt.memory.learner;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Learner;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Adapts each sentence's translation to the added pairs that share words with it. Nothing is trained: phrases and
 * n-grams are extracted from those pairs when the sentence is translated.
 */
@Plugin(name = "recent", description = "Uses the words and phrases of added pairs in other sentences")
public record RecentLearner(
        @Setting(value = "How many of a phrase's newest occurrences are read", min = 1, max = 1000)
        int occurrences,

        @Setting("Weights for its features, in units of the language models' weight")
        Map<String, Double> weights)
        implements Learner {
    public RecentLearner() {
        this(60, Map.of());
    }

    public RecentLearner {
        List<String> names =
                Stream.of(LearnerFeature.values()).map(LearnerFeature::label).toList();
        for (String name : weights.keySet()) {
            if (!names.contains(name)) {
                throw new BadInputException(
                        "'learner.weights' has no feature '" + name + "'; there are " + String.join(", ", names));
            }
        }
    }

    @Override
    public List<Feature> features() {
        return Stream.of(LearnerFeature.values())
                .map(feature -> new Feature(feature.label(), weights.getOrDefault(feature.label(), feature.weight())))
                .toList();
    }

    @Override
    public Recall open(Memory memory, LanguageModel languageModel) {
        TargetWordStatistics targetStatistics = new TargetWordStatistics(languageModel);
        AddedPairCache addedPairs = new AddedPairCache(memory, targetStatistics);
        return input -> new RecentLesson(
                input, new AddedPairEvidence(input, memory, addedPairs, occurrences), targetStatistics);
    }
}
