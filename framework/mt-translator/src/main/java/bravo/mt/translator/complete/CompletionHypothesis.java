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
 * A partial translation that agrees with the typed prefix.
 *
 * @param candidate the option that was added last
 * @param covered the source positions that are translated; not to be changed
 * @param state the scorers' state; not to be changed
 * @param end the source position after the one that was covered last
 * @param last the last output word, folded; empty if there is none
 * @param place how much of the prefix the output matches, as {@link TypedPrefix} counts it
 * @param next the word to suggest: the first that ends beyond the prefix, after a space if none of it is typed; empty
 *     if there is none yet
 * @param future the future cost of the uncovered positions
 */
record CompletionHypothesis(
        @Nullable CompletionHypothesis previous,
        @Nullable CompletionOption candidate,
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

    private static final double LONG_JUMP_COST = -0.5;

    static CompletionHypothesis empty(CompletionOptions options) {
        BitSet none = new BitSet();
        return new CompletionHypothesis(
                null, null, none, options.chart().start(), 0, "", 0, "", 0, options.futureCost(none));
    }

    double priority() {
        return score + future;
    }

    /** The extra cost of continuing at some source positions, if that is a jump of more than {@link #SHORT_JUMP}. */
    double longJumpCost(int[] positions) {
        return positions.length == 0 ? 0 : LONG_JUMP_COST * Math.max(0, Math.abs(positions[0] - end) - SHORT_JUMP);
    }

    /**
     * This hypothesis with its scorer state computed again in another chart. A chart with other unmatched words may
     * encode states differently.
     *
     * @param states that chart's states for the hypotheses converted so far; added to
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
            chart.extend(Objects.requireNonNull(each.candidate).index(), walked);
            states.put(each, walked);
        }
        return new CompletionHypothesis(previous, candidate, covered, walked, end, last, place, next, score, future);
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

    /**
     * This hypothesis extended by an option whose positions are uncovered, with an extra cost; null if the option's
     * words contradict the prefix.
     */
    @Nullable
    CompletionHypothesis extend(CompletionOption step, double cost, CompletionOptions options, TypedPrefix typed) {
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
        double total = score + cost + CompletionOption.finite(options.chart().extend(step.index(), after));
        BitSet more = coveredWith(positions);
        int stop = positions.length == 0 ? end : positions[positions.length - 1] + 1;
        return new CompletionHypothesis(
                this, step, more, after, stop, word, reached, taken, total, options.futureCost(more));
    }

    CompletionHypothesis withScore(double other) {
        return new CompletionHypothesis(previous, candidate, covered, state, end, last, place, next, other, future);
    }

    /** The options of this hypothesis, in output order. */
    List<CompletionOption> path() {
        List<CompletionOption> path = new ArrayList<>();
        for (CompletionHypothesis at = this; at != null && at.candidate != null; at = at.previous) {
            path.add(at.candidate);
        }
        Collections.reverse(path);
        return path;
    }

    List<String> words() {
        return path().stream().flatMap(each -> each.option().words().stream()).toList();
    }
}
