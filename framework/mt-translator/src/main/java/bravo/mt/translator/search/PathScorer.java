package bravo.mt.translator.search;

import bravo.mt.api.search.Option;
import bravo.mt.api.search.Translation;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** Scores a path again to recover what the search does not keep: each feature's value, and each named factor. */
final class PathScorer extends WeightedSum {
    private final double[] values;
    private final DetailLevel detail;
    private final List<Translation.Factor> factors = new ArrayList<>();

    PathScorer(double[] weights, DetailLevel detail) {
        super(weights);
        this.detail = detail;
        values = new double[weights.length];
    }

    /** To be called once. */
    ScoredDerivation walk(WeightedChart chart, int[] path, OptionCollection proposals) {
        CombinedScoring scoring = chart.all();
        List<String> words = new ArrayList<>();
        List<Translation.Part> parts = new ArrayList<>();
        int[] state = scoring.start();
        double total = 0;
        for (int step = 0; step < path.length; step++) {
            int index = path[step];
            Option option = chart.options().get(index);
            double score = scoring.alone(index, this) + scoring.extend(index, state, this);
            total += score;
            words.addAll(option.words());
            if (detail != DetailLevel.FEATURES) {
                parts.add(new Translation.Part(
                        String.join("+", proposals.origin(index).engines()),
                        IntList.of(option.positions().clone()),
                        option.words(),
                        option.links(),
                        score,
                        explaining() ? proposals.origin(index).option().note() : "",
                        takeFactors(),
                        explaining() ? AlternativeFinder.of(chart, path, step) : List.of()));
            }
        }
        total += scoring.finish(state, this);
        return new ScoredDerivation(chart.length(), total, values, words, parts, takeFactors());
    }

    @Override
    public void add(int feature, double value) {
        super.add(feature, value);
        values[indexOf(feature)] += value;
    }

    @Override
    public boolean explaining() {
        return detail == DetailLevel.EXPLANATION;
    }

    @Override
    public void factor(String label, double logProbability) {
        if (explaining()) {
            factors.add(new Translation.Factor(label, logProbability));
        }
    }

    private List<Translation.Factor> takeFactors() {
        List<Translation.Factor> taken = List.copyOf(factors);
        factors.clear();
        return taken;
    }
}
