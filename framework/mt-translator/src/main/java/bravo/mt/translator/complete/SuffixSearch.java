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
 * Translates the rest of the sentence after the hypotheses that match the prefix, all in one search with cube pruning.
 * Stack {@code 2n} holds the hypotheses that cover {@code n} source positions, and stack {@code 2n + 1} those of them
 * that end in an insertion.
 */
final class SuffixSearch {
    private static final int POP_LIMIT = 100;
    private static final int BEAM = 20;

    /**
     * Beyond this many further covered positions the next word hardly changes, so the beam and the pop limit are
     * divided by {@link #NARROWING}.
     */
    private static final int HORIZON = 6;

    private static final int NARROWING = 4;
    private static final int DISTORTION_LIMIT = 5;

    /** An estimate of the distortion cost per position. It only orders the queue, and is no part of a score. */
    private static final double JUMP_ESTIMATE = -0.5;

    /** The cost of leaving out a source word that the translator has passed over. */
    private static final double OMISSION_COST = -7;

    /** The cost of proposing nothing after a space. */
    private static final double EMPTY_SUGGESTION_COST = -10;

    /**
     * A hypothesis and the best untried option of a group; {@code base} is the priority without that option's estimate.
     */
    private record Cell(
            CompletionHypothesis from,
            List<CompletionOption> group,
            int column,
            double base,
            double cost,
            double priority)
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
            return Double.compare(other.priority, priority);
        }
    }

    private final CompletionOptions options;
    private final TypedPrefix typed;
    private final List<CompletionBeam> stacks = new ArrayList<>();
    private final List<Queue<Cell>> waiting = new ArrayList<>();

    SuffixSearch(CompletionOptions options, TypedPrefix typed) {
        this.options = options;
        this.typed = typed;
        for (int stack = 0; stack < 2 * options.length() + 2; stack++) {
            stacks.add(new CompletionBeam());
            waiting.add(new PriorityQueue<>());
        }
    }

    /**
     * The best whole translation among those with the likeliest next word. Call it once, with the starts best first.
     */
    CompletionHypothesis best(List<CompletionHypothesis> starts) {
        starts.forEach(start -> stacks.get(2 * start.covered().cardinality()).offer(start));
        int horizon = starts.get(0).covered().cardinality() + HORIZON;
        int prefixReach = starts.get(0).covered().length();
        List<CompletionHypothesis> whole = new ArrayList<>();
        for (int stack = 0; stack < stacks.size(); stack++) {
            int narrowing = stack / 2 > horizon ? NARROWING : 1;
            fill(stacks.get(stack), waiting.get(stack), POP_LIMIT / narrowing);
            for (CompletionHypothesis hypothesis : stacks.get(stack).best(BEAM / narrowing)) {
                expand(hypothesis, stack, prefixReach);
                if (stack / 2 == options.length()) {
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
        double emptyCost = hypothesis.next().isEmpty() && typed.tail().isEmpty() ? EMPTY_SUGGESTION_COST : 0;
        return hypothesis.withScore(hypothesis.score()
                + emptyCost
                + CompletionOption.finite(
                        options.chart().finish(hypothesis.state().clone())));
    }

    private void fill(CompletionBeam stack, Queue<Cell> cells, int most) {
        for (int pops = 0; pops < most && !cells.isEmpty() && stack.admits(cells.element().priority); ) {
            Cell cell = cells.remove();
            CompletionHypothesis extended = cell.from.extend(cell.group.get(cell.column), cell.cost, options, typed);
            if (extended != null) {
                stack.offer(extended);
                pops++;
            }
            if (cell.column + 1 < cell.group.size()) {
                cells.add(new Cell(cell.from, cell.group, cell.column + 1, cell.base, cell.cost));
            }
        }
    }

    private void expand(CompletionHypothesis from, int stack, int prefixReach) {
        if (stack % 2 == 0 && !options.insertions().isEmpty()) {
            waiting.get(stack + 1).add(new Cell(from, options.insertions(), 0, from.priority(), 0));
        }
        BitSet covered = from.covered();
        int gap = covered.nextClearBit(0);
        int ahead = covered.nextClearBit(from.end());
        int last = Math.min(options.length() - 1, Math.max(gap + DISTORTION_LIMIT, gap < prefixReach ? ahead + 1 : 0));
        for (int start = gap; start <= last; start = covered.nextClearBit(start + 1)) {
            for (List<CompletionOption> group : options.startingAt(start)) {
                queue(from, group, stack, from.longJumpCost(group.get(0).positions()));
            }
        }
        if (gap < prefixReach && gap < from.end() && !options.isFixedByGlossary(gap)) {
            queue(from, List.of(options.drop(gap)), stack, OMISSION_COST + options.dropCost(covered, gap));
        }
    }

    private void queue(CompletionHypothesis from, List<CompletionOption> group, int stack, double cost) {
        int[] positions = group.get(0).positions();
        if (from.isFree(positions)) {
            double base = from.score()
                    + options.futureCost(from.coveredWith(positions))
                    + JUMP_ESTIMATE * Math.abs(positions[0] - from.end());
            waiting.get(2 * (stack / 2 + positions.length)).add(new Cell(from, group, 0, base, cost));
        }
    }
}
