package bravo.mt.translator.complete;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Hypotheses that compete. Of those with equal futures and the same next word the best is kept, with the probability
 * of them all: a word is likely by all the ways to come to it.
 */
final class CompletionBeam {
    /** What scores are multiplied by to give log probabilities. */
    private static final double SCALE = 0.6;

    /** How far below the best a hypothesis may be. */
    static final double THRESHOLD = 12;

    private record Key(BitSet covered, IntList state, String next) {}

    private final Map<Key, CompletionHypothesis> hypotheses = new LinkedHashMap<>();
    private double best = Double.NEGATIVE_INFINITY;

    /** The score whose probability is that of two others together. */
    static double logSum(double one, double other) {
        return Math.max(one, other) + Math.log1p(Math.exp(-SCALE * Math.abs(one - other))) / SCALE;
    }

    boolean admits(double promise) {
        return promise >= best - THRESHOLD;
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

    /** At most so many, best first. */
    List<CompletionHypothesis> best(int count) {
        List<CompletionHypothesis> sorted = new ArrayList<>(hypotheses.values());
        sorted.removeIf(each -> !admits(each.priority()));
        sorted.sort((one, other) -> Double.compare(other.priority(), one.priority()));
        return sorted.subList(0, Math.min(count, sorted.size()));
    }
}
