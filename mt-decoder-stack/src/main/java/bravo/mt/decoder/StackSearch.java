package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/**
 * Stack search with early discarding (Moore and Quirk 2007): a hypothesis is extended by an option unless score +
 * future cost + the option's estimate + {@code optimism} is already outside the next stack's beam.
 */
final class StackSearch extends BeamSearch {
    private final StackDecoder settings;
    private final Int2ObjectMap<HypothesisStack> waiting = new Int2ObjectOpenHashMap<>();

    StackSearch(StackDecoder settings, Chart chart, int count) {
        super(chart, count, settings.distortionLimit(), settings.insertions());
        this.settings = settings;
    }

    @Override
    HypothesisStack takeStack(int covered) {
        HypothesisStack stack = waiting(covered);
        waiting.remove(covered);
        return stack;
    }

    @Override
    void extendStack(HypothesisStack stack, int covered) {
        for (int hypothesis = 0; hypothesis < stack.size(); hypothesis++) {
            considerGroups(stack, hypothesis, covered);
        }
    }

    @Override
    void consider(HypothesisStack stack, int hypothesis, OptionGroup group, int covered) {
        tryGroup(stack, hypothesis, group, waiting(covered));
    }

    @Override
    HypothesisStack afterInsertion(HypothesisStack stack) {
        HypothesisStack next = newStack(settings.insertionBeam(), settings.threshold());
        for (int hypothesis = 0; hypothesis < stack.size(); hypothesis++) {
            stack.readCoverage(hypothesis, extended);
            tryGroup(stack, hypothesis, groups.insertions(), next);
        }
        return next;
    }

    private void tryGroup(HypothesisStack from, int hypothesis, OptionGroup group, HypothesisStack to) {
        double future = futureCosts.of(extended);
        double optimisticScore = from.score(hypothesis) + future + settings.optimism();
        for (int rank = 0; rank < group.count() && to.admits(optimisticScore + group.estimate(rank)); rank++) {
            extend(from, hypothesis, group.option(rank), future, to);
        }
    }

    private HypothesisStack waiting(int covered) {
        HypothesisStack stack = waiting.get(covered);
        if (stack == null) {
            stack = newStack(settings.beam(), settings.threshold());
            waiting.put(covered, stack);
        }
        return stack;
    }
}
