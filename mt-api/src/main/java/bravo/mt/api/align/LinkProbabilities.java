package bravo.mt.api.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * How probable each link of one pair is, in each direction. <em>Forward</em>, each source word chooses one target word
 * or none; in <em>reverse</em>, each target word chooses one source word or none. One minus the sum of a word's
 * probabilities is the probability that it is unaligned. A model with one direction gives that one for both.
 */
public final class LinkProbabilities {
    private static final float[] NONE = {};

    private final int sourceLength;
    private final int targetLength;
    private final float[] forward;
    private final float[] reverse;

    /**
     * Keeps, without a copy, two arrays in which a link stands at {@code source * targetLength + target}. Empty arrays
     * make every link impossible.
     */
    public LinkProbabilities(int sourceLength, int targetLength, float[] forward, float[] reverse) {
        if (forward.length != reverse.length
                || (forward.length != 0 && forward.length != (long) sourceLength * targetLength)) {
            throw new IllegalArgumentException(forward.length + " and " + reverse.length + " probabilities for "
                    + sourceLength + " by " + targetLength + " words");
        }
        this.sourceLength = sourceLength;
        this.targetLength = targetLength;
        this.forward = forward;
        this.reverse = reverse;
    }

    /** Probability 1 for these links in both directions, and 0 for all others. */
    public static LinkProbabilities certain(int sourceLength, int targetLength, List<Link> links) {
        float[] cells = links.isEmpty() ? NONE : new float[Math.multiplyExact(sourceLength, targetLength)];
        for (Link link : links) {
            cells[link.source() * targetLength + link.target()] = 1;
        }
        return new LinkProbabilities(sourceLength, targetLength, cells, cells);
    }

    /** The number of source words. */
    public int sourceLength() {
        return sourceLength;
    }

    /** The number of target words. */
    public int targetLength() {
        return targetLength;
    }

    /** The probability that the source word chooses the target word. */
    public double forward(int source, int target) {
        return at(forward, source, target);
    }

    /** The probability that the target word chooses the source word. */
    public double reverse(int source, int target) {
        return at(reverse, source, target);
    }

    /** The geometric mean of the two directions. */
    public double both(int source, int target) {
        return Math.sqrt(forward(source, target) * reverse(source, target));
    }

    /** Each source word's most probable link, in source order; no link for a word that is more probably unaligned. */
    public List<Link> forwardLinks() {
        List<Link> links = new ArrayList<>();
        for (int source = 0; source < sourceLength && forward.length > 0; source++) {
            int target = choice(forward, source * targetLength, 1, targetLength);
            if (target >= 0) {
                links.add(new Link(source, target));
            }
        }
        return links;
    }

    /** Each target word's most probable link, in target order; no link for a word that is more probably unaligned. */
    public List<Link> reverseLinks() {
        List<Link> links = new ArrayList<>();
        for (int target = 0; target < targetLength && reverse.length > 0; target++) {
            int source = choice(reverse, target, targetLength, sourceLength);
            if (source >= 0) {
                links.add(new Link(source, target));
            }
        }
        return links;
    }

    private double at(float[] cells, int source, int target) {
        int cell = Objects.checkIndex(source, sourceLength) * targetLength + Objects.checkIndex(target, targetLength);
        return cells.length == 0 ? 0 : cells[cell];
    }

    private static int choice(float[] cells, int first, int stride, int count) {
        int best = 0;
        float none = 1;
        for (int each = 0; each < count; each++) {
            none -= cells[first + each * stride];
            if (cells[first + each * stride] > cells[first + best * stride]) {
                best = each;
            }
        }
        return cells[first + best * stride] >= none ? best : -1;
    }
}
