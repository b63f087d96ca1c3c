package bravo.mt.ibm.em;

import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model3.SentencePair;
import java.util.List;
import java.util.Map;

/** A round of Model 3 or 4. The alignments are too many to sum, so it counts the best one found and its neighbours. */
final class FertilityStep extends Step<FertilityStep> {
    private final FertilityModel model;
    private final FertilityEstimator estimator;
    private final List<int[]> starts;

    /** Takes, for each pair, the alignment from which to climb, or an empty one. */
    FertilityStep(FertilityModel model, FertilityEstimator estimator, List<int[]> starts) {
        this.model = model;
        this.estimator = estimator;
        this.starts = starts;
    }

    /** The model that the round starts from. */
    FertilityModel model() {
        return model;
    }

    @Override
    Map<Table, Integer> cells() {
        return estimator.cells(model.translations().pairs());
    }

    @Override
    void count(int number, int[] source, int[] target, ShardCounts counts) {
        SentencePair pair = new SentencePair(model.translations(), source, target);
        new Neighbourhood(model, pair, model.climb(pair, starts.get(number))).count(counts);
    }

    @Override
    FertilityStep normalize(Counts counts) {
        return new FertilityStep(estimator.normalize(model.translations().pairs(), counts), estimator, starts);
    }
}
