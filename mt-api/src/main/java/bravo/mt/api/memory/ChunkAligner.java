package bravo.mt.api.memory;

import java.util.Optional;

/** Finds, at translation time, the part of an example's target side that translates a chunk. Safe for many threads. */
public interface ChunkAligner {
    /** Prepares to align chunks of one example, which may bring some links of its own. */
    Pair prepare(Example example);

    /** An aligner at work on one example, in one thread. */
    interface Pair {
        /** The best translation of the source words {@code [from, to)}, if they can be aligned at all. */
        Optional<Segment> align(int from, int to);

        /** Whether the words at two positions may translate each other. */
        boolean associated(int source, int target);
    }

    /**
     * The target words {@code [from, to)}.
     *
     * @param penalty 0 for a perfect alignment; above five for each word of the chunk, it is very poor
     */
    record Segment(int from, int to, double penalty) {}
}
