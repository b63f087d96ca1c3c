package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/**
 * The search of one chart. Stack {@code n} holds the hypotheses that cover {@code n} input words. An insertion covers
 * none and only lowers the score until later words repay it, so hypotheses that end in one, two or more insertions
 * compete in stacks of their own.
 */
final class StackSearch {
    private final StackDecoder settings;
    private final Chart chart;
    private final Lattice lattice;
    private final OptionGroups groups;
    private final FutureCosts futureCosts;
    private final Int2ObjectMap<HypothesisStack> waiting = new Int2ObjectOpenHashMap<>();

    // The hypothesis in hand and its extension live in these, so that nothing is allocated for either.
    private final Coverage coverage = new Coverage();
    private final Coverage extended = new Coverage();
    private final int[] state;

    private int goal = Lattice.NONE;

    StackSearch(StackDecoder settings, Chart chart, Lattice lattice) {
        this.settings = settings;
        this.chart = chart;
        this.lattice = lattice;
        groups = new OptionGroups(chart);
        futureCosts = new FutureCosts(groups, chart.length());
        state = chart.start();
    }

    /** Fills the lattice, and returns the node where all complete paths end. */
    int run() {
        stackFor(0).offer(coverage, state, 0, 0, Lattice.NONE, Lattice.NONE);
        for (int covered = 0; covered <= chart.length(); covered++) {
            HypothesisStack stack = stackFor(covered);
            for (int inserted = 0; inserted < settings.insertions(); inserted++) {
                expand(stack, covered);
                stack = afterInsertion(stack);
            }
            expand(stack, covered);
            waiting.remove(covered);
        }
        if (goal == Lattice.NONE) {
            throw new IllegalArgumentException("the chart has a position that no option covers alone");
        }
        return goal;
    }

    private void expand(HypothesisStack stack, int covered) {
        stack.prune();
        for (int hypothesis = 0; hypothesis < stack.size(); hypothesis++) {
            if (covered == chart.length()) {
                finish(stack, hypothesis);
            } else {
                coverMore(stack, hypothesis, covered);
            }
        }
    }

    private void coverMore(HypothesisStack stack, int hypothesis, int covered) {
        stack.readCoverage(hypothesis, coverage);
        int last = Math.min(chart.length() - 1, coverage.firstGap() + settings.distortionLimit());
        for (int start = coverage.firstGap(); start <= last; start++) {
            if (coverage.covers(start)) {
                continue;
            }
            for (OptionGroup group : groups.startingAt(start)) {
                // An option with no words gives the same output wherever it stands, so it waits for its turn.
                boolean early = group.silent() && start > coverage.firstGap();
                if (!early && extended.setToUnion(coverage, group)) {
                    extend(stack, hypothesis, group, stackFor(covered + group.size()));
                }
            }
        }
    }

    private HypothesisStack afterInsertion(HypothesisStack stack) {
        HypothesisStack next = newStack(settings.insertionBeam());
        for (int hypothesis = 0; hypothesis < stack.size(); hypothesis++) {
            stack.readCoverage(hypothesis, extended);
            extend(stack, hypothesis, groups.insertions(), next);
        }
        return next;
    }

    /** Tries a group's options, which all lead to the coverage {@link #extended}, while they stand a chance. */
    private void extend(HypothesisStack from, int hypothesis, OptionGroup group, HypothesisStack to) {
        double score = from.score(hypothesis);
        double future = futureCosts.of(extended);
        double hope = score + future + settings.optimism();
        for (int rank = 0; rank < group.count() && to.admits(hope + group.estimate(rank)); rank++) {
            int option = group.option(rank);
            from.readState(hypothesis, state);
            double total = score + Impossible.asPenalty(chart.extend(option, state));
            to.offer(extended, state, total, future, from.node(hypothesis), option);
        }
    }

    private void finish(HypothesisStack stack, int hypothesis) {
        stack.readState(hypothesis, state);
        double total = stack.score(hypothesis) + Impossible.asPenalty(chart.finish(state));
        goal = lattice.addArc(goal, stack.node(hypothesis), Lattice.NONE, total);
    }

    private HypothesisStack stackFor(int covered) {
        HypothesisStack stack = waiting.get(covered);
        if (stack == null) {
            stack = newStack(settings.beam());
            waiting.put(covered, stack);
        }
        return stack;
    }

    private HypothesisStack newStack(int beam) {
        return new HypothesisStack(lattice, state.length, beam, settings.threshold());
    }
}
