package bravo.mt.translator.complete;

import bravo.mt.api.search.Chart;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The start of a translation that agrees with what is typed.
 *
 * @param covered not to be changed, and nor is {@code state}
 * @param end the position after the last one that the latest moves covered
 * @param last the last word, folded; empty if there is none
 * @param place how far the words reach in what is {@link TypedPrefix}
 * @param next the first word that ends beyond it, if any, after a space if none of it is typed
 */
record CompletionHypothesis(
        @Nullable CompletionHypothesis previous,
        @Nullable CompletionOption move,
        BitSet covered,
        int[] state,
        int end,
        String last,
        int place,
        String next,
        double score,
        double future) {

    /** Scorers are tuned on a decoder's short jumps, so each position of a jump beyond this costs more. */
    private static final int SHORT_JUMP = 5;

    private static final double LEAP = -0.5;

    static CompletionHypothesis empty(CompletionOptions moves) {
        BitSet none = new BitSet();
        return new CompletionHypothesis(null, null, none, moves.chart().start(), 0, "", 0, "", 0, moves.futureCost(none));
    }

    double priority() {
        return score + future;
    }

    /** The further cost of going on at some positions. */
    double longJumpCost(int[] positions) {
        return positions.length == 0 ? 0 : LEAP * Math.max(0, Math.abs(positions[0] - end) - SHORT_JUMP);
    }

    /**
     * This hypothesis in a chart with other stray words, whose scorers may number their states otherwise.
     *
     * @param states that chart's states for the hypotheses walked so far; added to
     */
    CompletionHypothesis withStateIn(Chart chart, IdentityHashMap<CompletionHypothesis, int[]> states) {
        Deque<CompletionHypothesis> unknown = new ArrayDeque<>();
        CompletionHypothesis at = this;
        for (; at.previous != null && !states.containsKey(at); at = at.previous) {
            unknown.push(at);
        }
        int[] walked = states.computeIfAbsent(at, root -> chart.start());
        for (CompletionHypothesis each : unknown) {
            walked = walked.clone();
            chart.extend(Objects.requireNonNull(each.move).index(), walked);
            states.put(each, walked);
        }
        return new CompletionHypothesis(previous, move, covered, walked, end, last, place, next, score, future);
    }

    boolean isFree(int[] positions) {
        for (int position : positions) {
            if (covered.get(position)) {
                return false;
            }
        }
        return true;
    }

    BitSet coveredWith(int[] positions) {
        BitSet more = (BitSet) covered.clone();
        for (int position : positions) {
            more.set(position);
        }
        return more;
    }

    /** This and a move whose positions are free, at some further cost; null if its words are not those typed. */
    @Nullable
    CompletionHypothesis extend(CompletionOption step, double cost, CompletionOptions moves, TypedPrefix typed) {
        String word = last;
        int reached = place;
        String taken = next;
        for (String following : step.folded()) {
            reached = typed.after(reached, word, following);
            if (reached == TypedPrefix.MISMATCH) {
                return null;
            }
            if (taken.isEmpty() && reached > typed.end()) {
                taken = reached - following.length() < typed.end() ? following : " " + following;
            }
            word = following;
        }
        int[] positions = step.positions();
        int[] after = state.clone();
        double total = score + cost + CompletionOption.finite(moves.chart().extend(step.index(), after));
        BitSet more = coveredWith(positions);
        int stop = positions.length == 0 ? end : positions[positions.length - 1] + 1;
        return new CompletionHypothesis(this, step, more, after, stop, word, reached, taken, total, moves.futureCost(more));
    }

    CompletionHypothesis withScore(double other) {
        return new CompletionHypothesis(previous, move, covered, state, end, last, place, next, other, future);
    }

    /** The moves that led here, in order. */
    List<CompletionOption> path() {
        List<CompletionOption> path = new ArrayList<>();
        for (CompletionHypothesis at = this; at != null && at.move != null; at = at.previous) {
            path.add(at.move);
        }
        Collections.reverse(path);
        return path;
    }

    List<String> words() {
        return path().stream().flatMap(each -> each.option().words().stream()).toList();
    }
}
