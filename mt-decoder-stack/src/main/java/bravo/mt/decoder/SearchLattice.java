package bravo.mt.decoder;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The search graph: a node for each hypothesis, and an arc for each option that leads to it. A node is a linked list of
 * its incoming arcs, best first, and its id is that of the first. An arc's score is that of the best path from the
 * start that ends with it.
 */
final class SearchLattice {
    /** No node, arc or option. The start's one arc comes from no node; it and the goal's arcs have no option. */
    static final int NONE = -1;

    private static final int FIRST_CAPACITY = 1024;

    private final boolean keepsAlternatives;
    private int[] origins = new int[FIRST_CAPACITY];
    private int[] options = new int[FIRST_CAPACITY];
    private int[] alternatives = new int[FIRST_CAPACITY];
    private double[] scores = new double[FIRST_CAPACITY];
    private int size;

    /** The head of the free list of arcs, which is linked through {@link #alternatives}. */
    private int released = NONE;

    /** Unless it keeps alternatives, each node has only its best arc. */
    SearchLattice(boolean keepsAlternatives) {
        this.keepsAlternatives = keepsAlternatives;
    }

    /** Adds an arc into a node that no arc leaves yet, or into a new one if NONE. Returns the node's new number. */
    int addArc(int node, int origin, int option, double score) {
        if (node == NONE || score > scores[node]) {
            return node == NONE || keepsAlternatives
                    ? set(allocate(), origin, option, score, node)
                    : set(node, origin, option, score, NONE);
        }
        if (keepsAlternatives) {
            int arc = set(allocate(), origin, option, score, alternatives[node]);
            alternatives[node] = arc;
        }
        return node;
    }

    /** Forgets a node that no arc leaves. */
    void release(int node) {
        int last = node;
        while (alternatives[last] != NONE) {
            last = alternatives[last];
        }
        alternatives[last] = released;
        released = node;
    }

    /** The node that an arc leaves. */
    int origin(int arc) {
        return origins[arc];
    }

    int option(int arc) {
        return options[arc];
    }

    double score(int arc) {
        return scores[arc];
    }

    /** The next arc into the same node, or NONE. */
    int alternative(int arc) {
        return alternatives[arc];
    }

    /** The options along the best path from the start to a node. */
    int[] bestPath(int node) {
        IntArrayList path = new IntArrayList();
        for (int arc = node; arc != NONE; arc = origins[arc]) {
            if (options[arc] != NONE) {
                path.add(0, options[arc]);
            }
        }
        return path.toIntArray();
    }

    private int set(int arc, int origin, int option, double score, int alternative) {
        origins[arc] = origin;
        options[arc] = option;
        scores[arc] = score;
        alternatives[arc] = alternative;
        return arc;
    }

    private int allocate() {
        if (released != NONE) {
            int arc = released;
            released = alternatives[arc];
            return arc;
        }
        if (size == scores.length) {
            origins = Arrays.copyOf(origins, 2 * size);
            options = Arrays.copyOf(options, 2 * size);
            alternatives = Arrays.copyOf(alternatives, 2 * size);
            scores = Arrays.copyOf(scores, 2 * size);
        }
        return size++;
    }
}
