package bravo.mt.ibm.em;

import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model3.IndexedSentencePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An EM round of Model 3 or 4. The alignments are too many to sum, so it counts only the one that hill climbing finds
 * and its neighbours.
 */
final class FertilityStep extends EmStep<FertilityStep> {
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
    Map<CountTable, Integer> cells() {
        return estimator.cells(model.translations().pairs());
    }

    @Override
    void count(int number, int[] source, int[] target, ShardCounts counts) {
        IndexedSentencePair pair = new IndexedSentencePair(model.translations(), source, target);
        new NeighbourhoodCounts(model, pair, model.climb(pair, starts.get(number))).count(counts);
    }

    @Override
    FertilityStep normalize(ExpectedCounts counts) {
        return new FertilityStep(estimator.normalize(model.translations().pairs(), counts), estimator, starts);
    }

    @Override
    Packed pack(Path folder) throws IOException {
        model.save(folder);
        return new Stored(folder, estimator.shape());
    }

    /** A round of a Model 3 without a guide. */
    record Stored(Path folder, FertilityEstimator.Shape shape) implements Packed {
        @Override
        public Function<Corpus, EmStep<?>> open() throws IOException {
            FertilityModel model = FertilityModel.loadModel3(folder);
            return corpus ->
                    new FertilityStep(model, shape.over(corpus), Collections.nCopies(corpus.size(), new int[0]));
        }
    }
}
