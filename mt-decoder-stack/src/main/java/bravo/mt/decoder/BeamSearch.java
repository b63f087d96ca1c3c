package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import java.util.List;

/**
 * Beam search over one chart. Stack {@code n} holds the hypotheses that cover {@code n} input words. An insertion
 * covers none, and lowers the score until the language model rewards it at later words; so hypotheses that end in one,
 * two or more insertions compete in stacks of their own. Subclasses choose which extensions to try.
 */
abstract class BeamSearch {
    final Chart chart;
    final SearchLattice lattice;
    final OptionGroups groups;
    final FutureCosts futureCosts;

    // Scratch space for the current hypothesis and its extension, so that nothing is allocated for either.
    final Coverage coverage = new Coverage();
    final Coverage extended = new Coverage();
    private final int[] state;

    private final OrderConstraints order;
    private final int count;
    private final int distortionLimit;
    private final int insertions;
    private int goal = SearchLattice.NONE;

    BeamSearch(Chart chart, int count, int distortionLimit, int insertions) {
        this.chart = chart;
        order = new OrderConstraints(chart);
        this.count = count;
        this.distortionLimit = distortionLimit;
        lattice = new SearchLattice(count > 1);
        groups = new OptionGroups(chart);
        this.insertions = groups.insertions().count() == 0 ? 0 : insertions;
        futureCosts = new FutureCosts(groups, chart.length());
        state = chart.start();
    }

    /** The stack of hypotheses that cover {@code covered} input words. Called once for each number, from 1 up. */
    abstract HypothesisStack takeStack(int covered);

    /** Extends a pruned stack's hypotheses by options that cover input words, at once or by queueing them. */
    abstract void extendStack(HypothesisStack stack, int covered);

    /**
     * Extends a hypothesis by a group's options, at once or by queueing them. The new coverage is in {@link #extended}.
     */
    abstract void consider(HypothesisStack stack, int hypothesis, OptionGroup group, int covered);

    /** A new stack of the hypotheses that result from adding one insertion to those of a pruned stack. */
    abstract HypothesisStack afterInsertion(HypothesisStack stack);

    /** The best paths that differ in their words. To be called once. */
    final List<int[]> run() {
        HypothesisStack first = newStack(1, 0);
        first.offer(coverage, state, 0, 0, SearchLattice.NONE, SearchLattice.NONE);
        for (int covered = 0; covered <= chart.length(); covered++) {
            HypothesisStack stack = covered == 0 ? first : takeStack(covered);
            expand(stack, covered);
            for (int inserted = 0; inserted < insertions; inserted++) {
                stack = afterInsertion(stack);
                expand(stack, covered);
            }
        }
        if (goal == SearchLattice.NONE) {
            throw new IllegalArgumentException("the chart has a position that no option covers alone");
        }
        return count == 1
                ? List.of(lattice.bestPath(goal))
                : new DistinctPaths(lattice, chart.options()).best(goal, count);
    }

    /**
     * Calls {@link #consider} for each group that may follow a hypothesis. Sets {@link #coverage} to the hypothesis's.
     */
    final void considerGroups(HypothesisStack stack, int hypothesis, int covered) {
        stack.readCoverage(hypothesis, coverage);
        int tie = order.pendingTie(coverage);
        if (tie >= 0 && considerAllAt(tie, stack, hypothesis, covered)) {
            return;
        }
        int last = Math.min(chart.length() - 1, coverage.firstGap() + distortionLimit);
        for (int start = coverage.firstGap(); start <= last; start++) {
            if (coverage.covers(start)) {
                continue;
            }
            for (OptionGroup group : groups.startingAt(start)) {
                // A deletion gives the same output wherever it stands, so it is tried only at the first uncovered word.
                boolean early = start > coverage.firstGap()
                        && (group.isDeletion() || !order.allowsJump(coverage.firstGap(), group));
                if (!early && extended.setToUnion(coverage, group)) {
                    consider(stack, hypothesis, group, covered + group.size());
                }
            }
        }
    }

    /** Considers the groups that start at a position, at any distance. Returns whether one of them fits. */
    private boolean considerAllAt(int start, HypothesisStack stack, int hypothesis, int covered) {
        boolean any = false;
        for (OptionGroup group : groups.startingAt(start)) {
            if (extended.setToUnion(coverage, group)) {
                consider(stack, hypothesis, group, covered + group.size());
                any = true;
            }
        }
        return any;
    }

    /**
     * Extends a hypothesis by an option, offers the result to the stack {@code to}, and returns the option's score. The
     * new coverage must be in {@link #extended}.
     */
    final double extend(HypothesisStack from, int hypothesis, int option, double future, HypothesisStack to) {
        from.readState(hypothesis, state);
        double score = ImpossibleScores.asPenalty(chart.extend(option, state));
        to.offer(extended, state, from.score(hypothesis) + score, future, from.node(hypothesis), option);
        return score;
    }

    final HypothesisStack newStack(int beam, double threshold) {
        return new HypothesisStack(lattice, state.length, beam, threshold);
    }

    private void expand(HypothesisStack stack, int covered) {
        stack.prune();
        if (covered < chart.length()) {
            extendStack(stack, covered);
            return;
        }
        for (int hypothesis = 0; hypothesis < stack.size(); hypothesis++) {
            stack.readState(hypothesis, state);
            double total = stack.score(hypothesis) + ImpossibleScores.asPenalty(chart.finish(state));
            goal = lattice.addArc(goal, stack.node(hypothesis), SearchLattice.NONE, total);
        }
    }
}
