package bravo.mt.decoder;

import bravo.mt.api.search.Option;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;

/**
 * The hypotheses of a pruned stack, grouped into bundles by coverage and by the input position at which they stopped.
 * All hypotheses of a bundle can be followed by the same options at the same jump distance, so they form the rows of
 * one cube.
 */
final class HypothesisBundles {
    static final int NONE = -1;

    private final HypothesisStack stack;
    private final int[] firsts;
    private final int[] nexts;
    private final int[] ends;
    private int count;

    HypothesisBundles(HypothesisStack stack, SearchLattice lattice, List<Option> options) {
        this.stack = stack;
        firsts = new int[stack.size()];
        nexts = new int[stack.size()];
        ends = new int[stack.size()];
        // Open addressing; a slot holds a bundle's last hypothesis so far plus 1, or 0.
        int[] slots = new int[HashCommon.nextPowerOfTwo(2 * stack.size() + 1)];
        int mask = slots.length - 1;
        for (int hypothesis = 0; hypothesis < stack.size(); hypothesis++) {
            ends[hypothesis] = endOf(stack.node(hypothesis), lattice, options);
            nexts[hypothesis] = NONE;
            int slot = HashCommon.mix(stack.coverageHash(hypothesis) + ends[hypothesis]) & mask;
            while (slots[slot] != 0 && !together(slots[slot] - 1, hypothesis)) {
                slot = (slot + 1) & mask;
            }
            if (slots[slot] == 0) {
                firsts[count++] = hypothesis;
            } else {
                nexts[slots[slot] - 1] = hypothesis;
            }
            slots[slot] = hypothesis + 1;
        }
    }

    HypothesisStack stack() {
        return stack;
    }

    int count() {
        return count;
    }

    /** A bundle's best hypothesis. */
    int first(int bundle) {
        return firsts[bundle];
    }

    /** The next best hypothesis of the same bundle, or NONE. */
    int next(int hypothesis) {
        return nexts[hypothesis];
    }

    /** The input position after the one that a hypothesis covered last. */
    int end(int hypothesis) {
        return ends[hypothesis];
    }

    private boolean together(int one, int other) {
        return ends[one] == ends[other] && stack.sameCoverage(one, other);
    }

    private static int endOf(int node, SearchLattice lattice, List<Option> options) {
        for (int arc = node; lattice.option(arc) != SearchLattice.NONE; arc = lattice.origin(arc)) {
            int[] positions = options.get(lattice.option(arc)).positions();
            if (positions.length > 0) {
                return positions[positions.length - 1] + 1;
            }
        }
        return 0;
    }
}
