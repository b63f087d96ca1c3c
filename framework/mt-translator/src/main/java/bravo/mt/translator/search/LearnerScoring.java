package bravo.mt.translator.search;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.Lesson;
import java.util.List;

/**
 * A learner's part in a search. Its features follow the model's in the row.
 *
 * @param unit what a unit of log probability is worth in the model: the weights of its language models together
 */
record LearnerScoring(Learner.Recall recall, int firstFeature, double unit) {
    /** What an explanation calls the engine of a lesson's options. */
    static final String ENGINE = "memory";

    /** Tuning on a few sentences can leave a language model with no weight, or less. */
    private static final double LEAST_UNIT = 0.1;

    static LearnerScoring beside(FeatureWeights features, Learner.Recall recall) {
        double unit = features.languageModelWeight();
        return new LearnerScoring(recall, features.names().size(), Math.max(LEAST_UNIT, unit));
    }

    List<Feature> scaled(List<Feature> features) {
        return features.stream()
                .map(feature -> new Feature(feature.name(), feature.weight() * unit))
                .toList();
    }

    WeightedChart apply(Lesson lesson, WeightedChart chart) {
        return chart.with(new CombinedScoring.Member(lesson.prepare(chart, unit), firstFeature));
    }
}
