package bravo.mt.pipeline.bag;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The start of an order of a bag's words. */
final class BagHypothesis {
    /** Higher priority first, and then by spelling. */
    static final Comparator<BagHypothesis> BEST_FIRST = (one, other) -> one.priority() == other.priority()
            ? Arrays.compare(one.order(), other.order())
            : Double.compare(other.priority(), one.priority());

    /** The model's state, and then a bit for each word that is used. Equal keys have equal futures. */
    final int[] key;

    final double logProbability;
    /** The sum of the used words' estimates. */
    final double expected;

    private final @Nullable BagHypothesis previous;
    private final int word;

    BagHypothesis(@Nullable BagHypothesis previous, int word, int[] key, double logProbability, double expected) {
        this.previous = previous;
        this.word = word;
        this.key = key;
        this.logProbability = logProbability;
        this.expected = expected;
    }

    /** The log probability so far plus the estimates of the words left, but for a constant of the bag. */
    double priority() {
        return logProbability - expected;
    }

    /** The same order, with the end of the sentence. Nothing is left to estimate. */
    BagHypothesis ended(float logProbabilityOfEnd) {
        return new BagHypothesis(previous, word, key, logProbability + logProbabilityOfEnd, 0);
    }

    int[] order() {
        Deque<Integer> words = new ArrayDeque<>();
        for (BagHypothesis each = this; each.previous != null; each = each.previous) {
            words.addFirst(each.word);
        }
        return words.stream().mapToInt(Integer::intValue).toArray();
    }
}
