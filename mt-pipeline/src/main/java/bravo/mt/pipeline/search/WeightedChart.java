package bravo.mt.pipeline.search;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import java.util.Arrays;
import java.util.List;

/** The chart of one sentence. Its state is the scorers' states, side by side. */
final class WeightedChart implements Chart {
    private final Features features;
    private final int length;
    private final List<Option> options;
    private final Scoring[] scorings;

    /** Scorer {@code s}'s state starts at {@code offsets[s]}. */
    private final int[] offsets;

    private final double[] alone;
    private final WeightedSum sum;

    WeightedChart(Features features, List<String> input, List<Option> options) {
        this.features = features;
        this.options = options;
        length = input.size();
        sum = new WeightedSum(features.weights());
        scorings = features.scorers().stream()
                .map(scorer -> scorer.prepare(input, options))
                .toArray(Scoring[]::new);
        offsets = new int[scorings.length + 1];
        for (int scorer = 0; scorer < scorings.length; scorer++) {
            offsets[scorer + 1] = offsets[scorer] + scorings[scorer].stateSize();
        }
        alone = new double[options.size()];
        Arrays.setAll(alone, option -> alone(option, sum));
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public List<Option> options() {
        return options;
    }

    @Override
    public int[] start() {
        int[] state = new int[offsets[scorings.length]];
        for (int scorer = 0; scorer < scorings.length; scorer++) {
            scorings[scorer].start(state, offsets[scorer]);
        }
        return state;
    }

    @Override
    public double estimate(int option) {
        for (int scorer = 0; scorer < scorings.length; scorer++) {
            scorings[scorer].estimate(option, sum.from(features.first(scorer)));
        }
        return alone[option] + sum.take();
    }

    @Override
    public double extend(int option, int[] state) {
        return alone[option] + extend(option, state, sum);
    }

    @Override
    public double finish(int[] state) {
        return finish(state, sum);
    }

    /** The score of the path that takes every option, in order. */
    double scoreInOrder() {
        int[] state = start();
        double score = 0;
        for (int option = 0; option < alone.length; option++) {
            score += extend(option, state);
        }
        return score + finish(state);
    }

    Features features() {
        return features;
    }

    double alone(int option, WeightedSum into) {
        for (int scorer = 0; scorer < scorings.length; scorer++) {
            scorings[scorer].alone(option, into.from(features.first(scorer)));
        }
        return into.take();
    }

    double extend(int option, int[] state, WeightedSum into) {
        for (int scorer = 0; scorer < scorings.length; scorer++) {
            scorings[scorer].extend(option, state, offsets[scorer], into.from(features.first(scorer)));
        }
        return into.take();
    }

    double finish(int[] state, WeightedSum into) {
        for (int scorer = 0; scorer < scorings.length; scorer++) {
            scorings[scorer].finish(state, offsets[scorer], into.from(features.first(scorer)));
        }
        return into.take();
    }
}
