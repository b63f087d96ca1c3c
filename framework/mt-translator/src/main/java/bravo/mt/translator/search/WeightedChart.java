package bravo.mt.translator.search;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scoring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The chart that a decoder searches: one sentence's options, scored by the weighted sum of all features. A stateless
 * scorer gives an option the same score in any context, so it is called once for each. A scorer that only rescores is
 * not called during the search.
 */
final class WeightedChart implements Chart {
    private final int length;
    private final List<Option> options;
    private final CombinedScoring all;
    private final CombinedScoring stateful;
    private final WeightedSum sum;

    /** The part of each option's score that does not depend on its context. */
    private final double[] fixed;

    private final double closing;

    /** Gives a scorer's scoring of the sentence, which may come from a cache. */
    interface ScoringSource {
        /** Takes the scorer's index, and a supplier that has the scorer itself prepare a scoring. */
        Scoring get(int scorer, Supplier<Scoring> live);
    }

    WeightedChart(FeatureWeights features, List<String> input, List<Option> options) {
        this(features, input, options, (scorer, live) -> live.get());
    }

    WeightedChart(FeatureWeights features, List<String> input, List<Option> options, ScoringSource source) {
        this.options = options;
        length = input.size();
        Function<Scorer, List<Option>> views = SharedOption.views(options);
        List<Scoring> scorings = new ArrayList<>();
        for (Scorer scorer : features.scorers()) {
            scorings.add(source.get(scorings.size(), () -> scorer.prepare(input, views.apply(scorer))));
        }
        sum = new WeightedSum(features.weights());
        List<CombinedScoring.Member> members = new ArrayList<>();
        List<CombinedScoring.Member> withState = new ArrayList<>();
        List<CombinedScoring.Member> withoutState = new ArrayList<>();
        for (Scorer scorer : features.scorers()) {
            CombinedScoring.Member member =
                    new CombinedScoring.Member(scorings.get(members.size()), features.first(members.size()));
            members.add(member);
            if (!scorer.rescoresOnly()) {
                (member.scoring().stateSize() > 0 ? withState : withoutState).add(member);
            }
        }
        all = new CombinedScoring(members);
        stateful = new CombinedScoring(withState);
        CombinedScoring stateless = new CombinedScoring(withoutState);
        int[] none = stateless.start();
        fixed = new double[options.size()];
        for (int option = 0; option < fixed.length; option++) {
            fixed[option] =
                    stateful.alone(option, sum) + stateless.alone(option, sum) + stateless.extend(option, none, sum);
        }
        closing = stateless.finish(none, sum);
    }

    private WeightedChart(WeightedChart chart, CombinedScoring.Member another) {
        options = chart.options;
        length = chart.length;
        // The added scoring may call the other chart in the middle of a sum, so each needs its own accumulator.
        sum = chart.sum.emptyCopy();
        closing = chart.closing;
        all = chart.all.with(another);
        stateful = chart.stateful.with(another);
        CombinedScoring own = new CombinedScoring(List.of(another));
        fixed = new double[options.size()];
        Arrays.setAll(fixed, option -> chart.fixed[option] + own.alone(option, sum));
    }

    /** This chart with one more scoring, which may consult this one. */
    WeightedChart with(CombinedScoring.Member another) {
        return new WeightedChart(this, another);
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
        return stateful.start();
    }

    @Override
    public double estimate(int option) {
        return fixed[option] + stateful.estimate(option, sum);
    }

    @Override
    public double extend(int option, int[] state) {
        return fixed[option] + stateful.extend(option, state, sum);
    }

    @Override
    public double finish(int[] state) {
        return closing + stateful.finish(state, sum);
    }

    /** Every scorer, those that only rescore included. */
    CombinedScoring all() {
        return all;
    }

    /** The score that all scorers give to a whole path. */
    double rescore(int[] path) {
        int[] state = all.start();
        double score = 0;
        for (int option : path) {
            score += all.alone(option, sum) + all.extend(option, state, sum);
        }
        return score + all.finish(state, sum);
    }
}
