package bravo.mt.translator.search;

import bravo.mt.api.search.Lesson;
import bravo.mt.api.search.Option;
import bravo.mt.shield.quantity.InputConstraints;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A span of the input that is decoded as a whole, with its options. Only a long input has more than one.
 *
 * @param offset the position of its first word in the input
 * @param brackets those of the whole input
 * @param lesson the learner's options and scoring for it, if a learner was consulted
 */
record InputPiece(
        int offset,
        List<String> words,
        OptionCollection proposals,
        InputConstraints constraints,
        InputBrackets brackets,
        @Nullable Lesson lesson) {
    /** A chart of some options for this piece, scored by the model and, if the piece has a lesson, by the learner. */
    WeightedChart chart(FeatureWeights features, @Nullable LearnerScoring learner, List<Option> options) {
        WeightedChart chart = new WeightedChart(features, words, options);
        return learner == null || lesson == null ? chart : learner.apply(lesson, chart);
    }
}
