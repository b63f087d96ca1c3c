package bravo.mt.translator.complete;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A stack of competing hypotheses, with threshold pruning. Those with the same coverage, scorer state and next word are
 * recombined: the best is kept, with the sum of their probabilities, since a next word's probability is the sum over
 * all paths to it.
 */
final class CompletionBeam {
    /** What scores are multiplied by to give log probabilities. */
    private static final double SCALE = 0.6;

    /** How far below the best a hypothesis may be. */
    static final double THRESHOLD = 12;

    private record Key(BitSet covered, IntList state, String next) {}

    private final Map<Key, CompletionHypothesis> hypotheses = new LinkedHashMap<>();
    private double best = Double.NEGATIVE_INFINITY;

    /** The score of the sum of two probabilities: log(exp(SCALE * one) + exp(SCALE * other)) / SCALE. */
    static double logSum(double one, double other) {
        return Math.max(one, other) + Math.log1p(Math.exp(-SCALE * Math.abs(one - other))) / SCALE;
    }

    boolean admits(double priority) {
        return priority >= best - THRESHOLD;
    }

    void offer(CompletionHypothesis offered) {
        if (admits(offered.priority())) {
            best = Math.max(best, offered.priority());
            hypotheses.merge(
                    new Key(offered.covered(), IntList.of(offered.state()), offered.next()),
                    offered,
                    (one, other) ->
                            (one.score() >= other.score() ? one : other).withScore(logSum(one.score(), other.score())));
        }
    }

    /** The best {@code count} hypotheses within the threshold, best first. */
    List<CompletionHypothesis> best(int count) {
        List<CompletionHypothesis> sorted = new ArrayList<>(hypotheses.values());
        sorted.removeIf(each -> !admits(each.priority()));
        sorted.sort((one, other) -> Double.compare(other.priority(), one.priority()));
        return sorted.subList(0, Math.min(count, sorted.size()));
    }
}
