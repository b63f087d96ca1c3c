package bravo.mt.pipeline.bag;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A partial order: the first words of a sentence, chosen from a bag. */
final class BagHypothesis {
    /** Higher priority first, and then by spelling. */
    static final Comparator<BagHypothesis> BEST_FIRST = (one, other) -> one.priority() == other.priority()
            ? Arrays.compare(one.order(), other.order())
            : Double.compare(other.priority(), one.priority());

    /** The recombination key: the language model's state, and then a bit for each word that is used. */
    final int[] key;

    final double logProbability;
    /** The sum of the used words' estimates. */
    final double estimateOfUsed;

    private final @Nullable BagHypothesis previous;
    private final int word;

    BagHypothesis(@Nullable BagHypothesis previous, int word, int[] key, double logProbability, double estimateOfUsed) {
        this.previous = previous;
        this.word = word;
        this.key = key;
        this.logProbability = logProbability;
        this.estimateOfUsed = estimateOfUsed;
    }

    /** The log probability so far plus the estimates of the unused words, minus the constant sum of all estimates. */
    double priority() {
        return logProbability - estimateOfUsed;
    }

    /** This hypothesis with the end-of-sentence probability added. Its priority is then its log probability. */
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
