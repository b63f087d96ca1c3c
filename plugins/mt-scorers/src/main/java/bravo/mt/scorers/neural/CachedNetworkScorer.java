package bravo.mt.scorers.neural;

import bravo.mt.api.search.Scores;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.util.Arrays;
import java.util.Map;

/** Scores one sentence's hypotheses by one network. They share most contexts, so each context's output is cached. */
final class CachedNetworkScorer {
    private final ContextLayout layout;
    private final NetworkEvaluator evaluator;
    private final int feature;
    private final Map<int[], float[]> choices = new Object2ObjectOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);

    CachedNetworkScorer(JointNetwork network, int feature) {
        layout = network.layout();
        evaluator = new NetworkEvaluator(network);
        this.feature = feature;
    }

    ContextLayout layout() {
        return layout;
    }

    void score(int[] example, Scores scores) {
        float[] known = choices.computeIfAbsent(Arrays.copyOf(example, layout.slots()), evaluator::choices);
        double logProbability = evaluator.logProbability(example, known);
        scores.add(feature, logProbability);
        if (scores.explaining()) {
            String word = layout.predicted().spelling(layout.word(example));
            String given = layout.given().spelling(layout.affiliated(example));
            String name = layout.variant().feature().name();
            scores.factor("Pr(" + word + " | " + given + " in its context), " + name, logProbability);
        }
    }
}
