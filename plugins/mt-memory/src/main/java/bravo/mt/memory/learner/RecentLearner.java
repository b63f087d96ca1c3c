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

/** Draws phrases and n-grams from the added pairs that share words with a sentence, when that is translated. */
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
                .map(signal -> new Feature(signal.label(), weights.getOrDefault(signal.label(), signal.weight())))
                .toList();
    }

    @Override
    public Recall open(Memory memory, LanguageModel languageModel) {
        TargetWordStatistics familiarity = new TargetWordStatistics(languageModel);
        AddedPairCache precedents = new AddedPairCache(memory, familiarity);
        return input ->
                new RecentLesson(input, new AddedPairEvidence(input, memory, precedents, occurrences), familiarity);
    }
}
