package bravo.mt.decoder;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Hypotheses that compete with one another. Those with equal coverage and scorer state are recombined. The rest are
 * ranked by <em>priority</em>, the score so far plus the future cost, and pruned by number (histogram pruning) and by
 * distance from the best (threshold pruning).
 */
final class HypothesisStack {
    private static final int FIRST_CAPACITY = 64;

    private final SearchLattice lattice;
    private final int beam;
    private final double threshold;
    private final int keySize;

    /** Hypothesis {@code h} has its coverage and then its state at {@code keys[h * keySize]}. One more always fits. */
    private int[] keys;

    private int[] nodes = new int[FIRST_CAPACITY];
    private double[] priorities = new double[FIRST_CAPACITY];

    /** Open addressing over the keys; a slot holds a hypothesis plus 1, or 0. */
    private int[] slots = new int[2 * FIRST_CAPACITY];

    private int size;

    /** The lowest priority that can still survive pruning. */
    private double floor = Double.NEGATIVE_INFINITY;

    HypothesisStack(SearchLattice lattice, int stateSize, int beam, double threshold) {
        this.lattice = lattice;
        this.beam = beam;
        this.threshold = threshold;
        keySize = Coverage.INTS + stateSize;
        keys = new int[FIRST_CAPACITY * keySize];
    }

    int size() {
        return size;
    }

    int node(int hypothesis) {
        return nodes[hypothesis];
    }

    double score(int hypothesis) {
        return lattice.score(nodes[hypothesis]);
    }

    void readCoverage(int hypothesis, Coverage into) {
        into.read(keys, hypothesis * keySize);
    }

    void readState(int hypothesis, int[] into) {
        System.arraycopy(keys, hypothesis * keySize + Coverage.INTS, into, 0, into.length);
    }

    boolean sameCoverage(int one, int other) {
        return same(one * keySize, other * keySize, Coverage.INTS);
    }

    int coverageHash(int hypothesis) {
        return hash(hypothesis * keySize, Coverage.INTS);
    }

    boolean admits(double priority) {
        return priority >= floor;
    }

    /** Adds, merges or rejects the hypothesis that an option makes of the lattice's node {@code from}. */
    void offer(Coverage coverage, int[] state, double score, double future, int from, int option) {
        double priority = score + future;
        if (!admits(priority)) {
            return;
        }
        floor = Math.max(floor, priority - threshold);
        coverage.write(keys, size * keySize);
        System.arraycopy(state, 0, keys, size * keySize + Coverage.INTS, state.length);
        int slot = slotOf(size);
        int equivalent = slots[slot] - 1;
        if (equivalent >= 0) {
            nodes[equivalent] = lattice.addArc(nodes[equivalent], from, option, score);
            priorities[equivalent] = Math.max(priorities[equivalent], priority);
            return;
        }
        nodes[size] = lattice.addArc(SearchLattice.NONE, from, option, score);
        priorities[size] = priority;
        slots[slot] = ++size;
        if (size / 2 >= beam) {
            prune();
            index();
        } else if (size == nodes.length) {
            grow();
        }
    }

    /**
     * Drops what lies outside the beam, and renumbers the rest best first. Call {@link #index} before the next offer.
     */
    void prune() {
        int[] order = ScoreSorter.of(priorities, size);
        int[] oldKeys = Arrays.copyOf(keys, size * keySize);
        int[] oldNodes = Arrays.copyOf(nodes, size);
        double[] oldPriorities = Arrays.copyOf(priorities, size);
        size = 0;
        for (int hypothesis : order) {
            if (size < beam && admits(oldPriorities[hypothesis])) {
                System.arraycopy(oldKeys, hypothesis * keySize, keys, size * keySize, keySize);
                nodes[size] = oldNodes[hypothesis];
                priorities[size++] = oldPriorities[hypothesis];
            } else {
                lattice.release(oldNodes[hypothesis]);
            }
        }
        if (size == beam) {
            floor = priorities[size - 1];
        }
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * keys.length);
        nodes = Arrays.copyOf(nodes, 2 * size);
        priorities = Arrays.copyOf(priorities, 2 * size);
        slots = new int[4 * size];
        index();
    }

    private void index() {
        Arrays.fill(slots, 0);
        for (int hypothesis = 0; hypothesis < size; hypothesis++) {
            slots[slotOf(hypothesis)] = hypothesis + 1;
        }
    }

    /** The slot that holds a hypothesis with the same key, or else the empty one where it belongs. */
    private int slotOf(int hypothesis) {
        int key = hypothesis * keySize;
        int mask = slots.length - 1;
        for (int slot = hash(key, keySize) & mask; ; slot = (slot + 1) & mask) {
            int other = (slots[slot] - 1) * keySize;
            if (other < 0 || same(key, other, keySize)) {
                return slot;
            }
        }
    }

    private int hash(int key, int length) {
        int hash = 0;
        for (int i = key; i < key + length; i++) {
            hash = HashCommon.mix(hash + keys[i]);
        }
        return hash;
    }

    private boolean same(int key, int other, int length) {
        for (int i = 0; i < length; i++) {
            if (keys[key + i] != keys[other + i]) {
                return false;
            }
        }
        return true;
    }
}
