package bravo.mt.translator.complete;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finishes the hypotheses that give what is typed, all in one search. Stack {@code 2n} holds those that cover {@code n}
 * positions, and the next one those that end in an insertion too. A stack is filled best first by estimates.
 */
final class SuffixSearch {
    private static final int POPS = 100;
    private static final int BEAM = 20;

    /** So many positions after the best start the next word is all but settled, and the search narrows. */
    private static final int HORIZON = 6;

    private static final int NARROWING = 4;
    private static final int REACH = 5;

    /** A guess at what a jump costs for each position; it only orders the moves. */
    private static final double JUMP = -0.5;

    /** The cost of leaving out a source word that the translator has passed over. */
    private static final double OMISSION = -7;

    /** The cost of proposing nothing after a space. */
    private static final double SILENCE = -10;

    /** A hypothesis and the best untried move of a group; {@code base} is the promise without that move's estimate. */
    private record Cell(
            CompletionHypothesis from,
            List<CompletionOption> group,
            int column,
            double base,
            double cost,
            double promise)
            implements Comparable<Cell> {
        Cell(CompletionHypothesis from, List<CompletionOption> group, int column, double base, double cost) {
            this(
                    from,
                    group,
                    column,
                    base,
                    cost,
                    base + cost + group.get(column).estimate());
        }

        @Override
        public int compareTo(Cell other) {
            return Double.compare(other.promise, promise);
        }
    }

    private final CompletionOptions moves;
    private final TypedPrefix typed;
    private final List<CompletionBeam> stacks = new ArrayList<>();
    private final List<Queue<Cell>> waiting = new ArrayList<>();

    SuffixSearch(CompletionOptions moves, TypedPrefix typed) {
        this.moves = moves;
        this.typed = typed;
        for (int stack = 0; stack < 2 * moves.length() + 2; stack++) {
            stacks.add(new CompletionBeam());
            waiting.add(new PriorityQueue<>());
        }
    }

    /** The best whole translation among those with the likeliest next word. To be called once, with the best first. */
    CompletionHypothesis best(List<CompletionHypothesis> starts) {
        starts.forEach(start -> stacks.get(2 * start.covered().cardinality()).offer(start));
        int horizon = starts.get(0).covered().cardinality() + HORIZON;
        int passed = starts.get(0).covered().length();
        List<CompletionHypothesis> whole = new ArrayList<>();
        for (int stack = 0; stack < stacks.size(); stack++) {
            int narrowing = stack / 2 > horizon ? NARROWING : 1;
            fill(stacks.get(stack), waiting.get(stack), POPS / narrowing);
            for (CompletionHypothesis hypothesis : stacks.get(stack).best(BEAM / narrowing)) {
                expand(hypothesis, stack, passed);
                if (stack / 2 == moves.length()) {
                    whole.add(finished(hypothesis));
                }
            }
        }
        Map<String, Double> words = new HashMap<>();
        whole.forEach(each -> words.merge(each.next(), each.score(), CompletionBeam::logSum));
        return whole.stream()
                .max(Comparator.comparingDouble((CompletionHypothesis each) -> words.getOrDefault(each.next(), 0.0))
                        .thenComparingDouble(CompletionHypothesis::score))
                .orElse(starts.get(0));
    }

    private CompletionHypothesis finished(CompletionHypothesis hypothesis) {
        double silence = hypothesis.next().isEmpty() && typed.tail().isEmpty() ? SILENCE : 0;
        return hypothesis.withScore(hypothesis.score()
                + silence
                + CompletionOption.finite(
                        moves.chart().finish(hypothesis.state().clone())));
    }

    private void fill(CompletionBeam stack, Queue<Cell> cells, int most) {
        for (int pops = 0; pops < most && !cells.isEmpty() && stack.admits(cells.element().promise); ) {
            Cell cell = cells.remove();
            CompletionHypothesis extended = cell.from.extend(cell.group.get(cell.column), cell.cost, moves, typed);
            if (extended != null) {
                stack.offer(extended);
                pops++;
            }
            if (cell.column + 1 < cell.group.size()) {
                cells.add(new Cell(cell.from, cell.group, cell.column + 1, cell.base, cell.cost));
            }
        }
    }

    private void expand(CompletionHypothesis from, int stack, int passed) {
        if (stack % 2 == 0 && !moves.insertions().isEmpty()) {
            waiting.get(stack + 1).add(new Cell(from, moves.insertions(), 0, from.priority(), 0));
        }
        BitSet covered = from.covered();
        int gap = covered.nextClearBit(0);
        int ahead = covered.nextClearBit(from.end());
        int last = Math.min(moves.length() - 1, Math.max(gap + REACH, gap < passed ? ahead + 1 : 0));
        for (int start = gap; start <= last; start = covered.nextClearBit(start + 1)) {
            for (List<CompletionOption> group : moves.startingAt(start)) {
                queue(from, group, stack, from.longJumpCost(group.get(0).positions()));
            }
        }
        if (gap < passed && gap < from.end() && !moves.isFixedByGlossary(gap)) {
            queue(from, List.of(moves.drop(gap)), stack, OMISSION + moves.dropCost(covered, gap));
        }
    }

    private void queue(CompletionHypothesis from, List<CompletionOption> group, int stack, double cost) {
        int[] positions = group.get(0).positions();
        if (from.isFree(positions)) {
            double base = from.score()
                    + moves.futureCost(from.coveredWith(positions))
                    + JUMP * Math.abs(positions[0] - from.end());
            waiting.get(2 * (stack / 2 + positions.length)).add(new Cell(from, group, 0, base, cost));
        }
    }
}
