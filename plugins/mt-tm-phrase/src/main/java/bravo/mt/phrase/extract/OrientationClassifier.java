package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.Orientation;

/**
 * Finds a phrase pair's orientation for lexicalized reordering, relative to what precedes or follows it in the target:
 * a single word (Koehn et al. 2005), or a consistent block of any size (Galley and Manning 2008).
 */
record OrientationClassifier(AlignedSide source, AlignedSide target, boolean hierarchical) {
    /** Bounds the search for a block, which takes quadratic time. */
    private static final int LARGEST_BLOCK = 50;

    /**
     * The orientation on one side of a pair whose source is {@code from..to}, inclusive.
     *
     * @param edge the pair's first or last target position
     * @param step -1 for what comes before that position, or 1 for what comes after
     */
    Orientation orientation(int linkSet, int from, int to, int edge, int step) {
        int ahead = step < 0 ? from : to;
        int neighbour = nextLinked(target, linkSet, edge, step);
        if (target.word(neighbour) == AlignedSide.BOUNDARY) {
            boolean atEnd = hierarchical
                    ? source.word(nextLinked(source, linkSet, ahead, step)) == AlignedSide.BOUNDARY
                    : neighbour == edge + step && source.word(ahead + step) == AlignedSide.BOUNDARY;
            return atEnd ? Orientation.MONOTONE : Orientation.RIGHT;
        }
        int nearest = step < 0 ? target.lastLink(linkSet, neighbour) : target.firstLink(linkSet, neighbour);
        int behind = step < 0 ? to : from;
        if (touches(linkSet, edge, step, ahead, step)) {
            return Orientation.MONOTONE;
        }
        if (touches(linkSet, edge, step, behind, -step)) {
            return Orientation.SWAP;
        }
        return (nearest - ahead) * step > 0 ? Orientation.RIGHT : Orientation.LEFT;
    }

    /**
     * Whether the word or block next to target position {@code edge}, by {@code step}, is aligned next to source
     * position {@code side}, by {@code direction}.
     */
    private boolean touches(int linkSet, int edge, int step, int side, int direction) {
        if (!hierarchical) {
            return target.isLinked(linkSet, edge + step) && linksTo(linkSet, edge + step, side + direction);
        }
        int corner = nextLinked(source, linkSet, side, direction);
        return source.word(corner) != AlignedSide.BOUNDARY
                && hasBlock(linkSet, nextLinked(target, linkSet, edge, step), step, corner, direction);
    }

    /** Whether a block runs from a target position by {@code step}, and from a source position by {@code direction}. */
    private boolean hasBlock(int linkSet, int start, int step, int corner, int direction) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (int end = start;
                target.word(end) != AlignedSide.BOUNDARY && Math.abs(end - start) < LARGEST_BLOCK;
                end = nextLinked(target, linkSet, end, step)) {
            first = Math.min(first, target.firstLink(linkSet, end));
            last = Math.max(last, target.lastLink(linkSet, end));
            int overshoot = direction < 0 ? last - corner : corner - first;
            if (overshoot > 0) {
                return false;
            }
            if (overshoot == 0
                    && source.linksWithin(linkSet, first, last, Math.min(start, end), Math.max(start, end))) {
                return true;
            }
        }
        return false;
    }

    private boolean linksTo(int linkSet, int position, int other) {
        int distance = other - target.firstLink(linkSet, position);
        return other == target.lastLink(linkSet, position)
                || (distance >= 0
                        && distance < Integer.SIZE
                        && (target.linkMask(linkSet, position) >>> distance & 1) != 0);
    }

    /** The nearest position beyond this one that has a link or is a boundary. */
    private static int nextLinked(AlignedSide side, int linkSet, int position, int step) {
        int next = position + step;
        while (side.isUnaligned(linkSet, next)) {
            next += step;
        }
        return next;
    }
}
