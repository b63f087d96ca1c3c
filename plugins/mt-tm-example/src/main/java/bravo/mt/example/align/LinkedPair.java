package bravo.mt.example.align;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.ChunkAligner;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A pair with word links. A chunk's translation reaches from the first to the last word that it is linked to. */
record LinkedPair(List<Link> links) implements ChunkAligner.Pair {
    /** The cost of a link from the segment to a word outside the chunk; an unlinked word of the chunk costs 1. */
    static final double CROSSING = 11;

    @Override
    public Optional<ChunkAligner.Segment> align(int from, int to) {
        int first = Integer.MAX_VALUE;
        int end = 0;
        BitSet linked = new BitSet();
        for (Link link : links) {
            if (link.source() >= from && link.source() < to) {
                first = Math.min(first, link.target());
                end = Math.max(end, link.target() + 1);
                linked.set(link.source());
            }
        }
        double penalty = to - from - linked.cardinality();
        for (Link link : links) {
            if (link.target() >= first && link.target() < end && !linked.get(link.source())) {
                penalty += CROSSING;
            }
        }
        return end == 0 ? Optional.empty() : Optional.of(new ChunkAligner.Segment(first, end, penalty));
    }

    @Override
    public boolean associated(int source, int target) {
        return links.contains(new Link(source, target));
    }
}
