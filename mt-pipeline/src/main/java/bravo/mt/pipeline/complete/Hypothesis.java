package bravo.mt.pipeline.complete;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The start of a translation that agrees with what is typed.
 *
 * @param covered not to be changed, and nor is {@code state}
 * @param end the position after the last one that the latest moves covered
 * @param last the last word, folded; empty if there is none
 * @param place how far the words reach in what is {@link Typed}
 * @param next the words beyond that, up to the first space: what Tab would take
 * @param open whether {@code next} may yet grow
 */
record Hypothesis(
        @Nullable Hypothesis previous,
        @Nullable Move move,
        BitSet covered,
        int[] state,
        int end,
        String last,
        int place,
        String next,
        boolean open,
        double score,
        double future) {

    static Hypothesis empty(Moves moves) {
        BitSet none = new BitSet();
        return new Hypothesis(null, null, none, moves.chart().start(), 0, "", 0, "", true, 0, moves.future(none));
    }

    double promise() {
        return score + future;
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
    Hypothesis then(Move step, double cost, Moves moves, Typed typed) {
        String word = last;
        int reached = place;
        String taken = next;
        boolean growing = open;
        for (String following : step.folded()) {
            reached = typed.after(reached, word, following);
            if (reached == Typed.MISMATCH) {
                return null;
            }
            if (growing && reached > typed.end()) {
                boolean begun = reached - following.length() < typed.end();
                growing = taken.isEmpty() || typed.spacing().joins(word, following);
                taken = growing ? taken + (begun ? "-" : " ") + following : taken;
            }
            word = following;
        }
        int[] positions = step.positions();
        int[] after = state.clone();
        double total = score + cost + Move.possible(moves.chart().extend(step.index(), after));
        BitSet more = coveredWith(positions);
        int stop = positions.length == 0 ? end : positions[positions.length - 1] + 1;
        return new Hypothesis(this, step, more, after, stop, word, reached, taken, growing, total, moves.future(more));
    }

    Hypothesis withScore(double other) {
        return new Hypothesis(previous, move, covered, state, end, last, place, next, open, other, future);
    }

    /** The moves that led here, in order. */
    List<Move> path() {
        List<Move> path = new ArrayList<>();
        for (Hypothesis at = this; at != null && at.move != null; at = at.previous) {
            path.add(at.move);
        }
        Collections.reverse(path);
        return path;
    }

    List<String> words() {
        return path().stream().flatMap(each -> each.option().words().stream()).toList();
    }
}
