package bravo.mt.pipeline.bag;

import java.nio.IntBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** The best hypotheses of one length. Those with the same words used and language model state are recombined. */
final class BagStack {
    /** By key, in a buffer because buffers are compared by content. */
    private final Map<IntBuffer, BagHypothesis> best = new HashMap<>();

    private final int width;
    private double leastPriority = Double.NEGATIVE_INFINITY;

    BagStack(int width) {
        this.width = width;
    }

    /** Whether a hypothesis of this priority may yet be among the best. */
    boolean admits(double priority) {
        return priority >= leastPriority;
    }

    void add(BagHypothesis hypothesis) {
        best.merge(IntBuffer.wrap(hypothesis.key), hypothesis, BinaryOperator.minBy(BagHypothesis.BEST_FIRST));
        if (best.size() / 2 >= width) {
            prune();
        }
    }

    Collection<BagHypothesis> survivors() {
        if (best.size() > width) {
            prune();
        }
        return best.values();
    }

    private void prune() {
        List<BagHypothesis> kept = best.values().stream()
                .sorted(BagHypothesis.BEST_FIRST)
                .limit(width)
                .toList();
        best.clear();
        kept.forEach(hypothesis -> best.put(IntBuffer.wrap(hypothesis.key), hypothesis));
        leastPriority = kept.get(width - 1).priority();
    }
}
