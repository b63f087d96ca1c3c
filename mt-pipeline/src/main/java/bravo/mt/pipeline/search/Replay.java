package bravo.mt.pipeline.search;

import bravo.mt.api.search.Option;
import bravo.mt.api.search.Translation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Walks a path again to learn what the search does not keep: each feature's value, and each named factor. */
final class Replay extends WeightedSum {
    private final double[] values;
    private final boolean explaining;
    private final List<Translation.Factor> factors = new ArrayList<>();

    private Replay(double[] weights, boolean explaining) {
        super(weights);
        this.explaining = explaining;
        values = new double[weights.length];
    }

    static Derivation of(WeightedChart chart, int[] path, Proposals proposals, boolean explain) {
        Replay replay = new Replay(chart.features().weights(), explain);
        List<Translation.Part> parts = new ArrayList<>();
        int[] state = chart.start();
        double total = 0;
        for (int index : path) {
            Option option = chart.options().get(index);
            double score = chart.alone(index, replay) + chart.extend(index, state, replay);
            List<Integer> positions = Arrays.stream(option.positions()).boxed().toList();
            parts.add(new Translation.Part(
                    proposals.engines().get(index), positions, option.words(), score, replay.takeFactors()));
            total += score;
        }
        total += chart.finish(state, replay);
        return new Derivation(chart.length(), total, replay.values, parts, replay.takeFactors());
    }

    @Override
    public void add(int feature, double value) {
        super.add(feature, value);
        values[place(feature)] += value;
    }

    @Override
    public boolean explaining() {
        return explaining;
    }

    @Override
    public void factor(String label, double logProbability) {
        if (explaining) {
            factors.add(new Translation.Factor(label, logProbability));
        }
    }

    private List<Translation.Factor> takeFactors() {
        List<Translation.Factor> taken = List.copyOf(factors);
        factors.clear();
        return taken;
    }
}
