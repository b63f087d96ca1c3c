package bravo.mt.example.align;

import java.util.ArrayList;
import java.util.List;

/**
 * A sentence pair with its word associations. It lists the target segments that may translate a chunk, and scores each
 * by the eight tests of section 5. An <em>anchor</em> is a word of the chunk whose association is unambiguous.
 */
record AssociatedPair(
        List<String> source,
        List<String> target,
        AssociationMatrix grid,
        boolean[] elidable,
        boolean[] insertable,
        boolean manyToOne) {
    /** A segment may grow to twice the chunk's length plus this, which bounds the time with a sparse dictionary. */
    private static final int EXTRA_WORDS = 2;

    /** The target words {@code [from, to)}, and the raw score of each test. */
    record Candidate(int from, int to, int[] tests) {}

    /**
     * Every segment that contains the translations of the chunk's anchors, and extends only over words that could
     * belong to the chunk. None if the chunk has no anchor.
     */
    List<Candidate> candidates(int from, int to) {
        int first = target.size();
        int end = 0;
        for (int at = from; at < to; at++) {
            if (isAnchor(at, from, to)) {
                first = Math.min(first, grid.sources().first()[at]);
                end = Math.max(end, grid.sources().last()[at] + 1);
            }
        }
        if (end == 0) {
            return List.of();
        }
        int longest = Math.max(end - first, 2 * (to - from) + EXTRA_WORDS);
        List<Candidate> candidates = new ArrayList<>();
        for (int left = first; end - left <= longest && (left == first || mayBelongToChunk(left, from, to)); left--) {
            for (int right = end;
                    right - left <= longest && (right == end || mayBelongToChunk(right - 1, from, to));
                    right++) {
                candidates.add(new Candidate(left, right, test(from, to, left, right)));
            }
        }
        return candidates;
    }

    /**
     * Whether a word and its associate are associated only with each other. With {@code manyToOne}: whether its
     * associates are adjacent, and associated only with words of the chunk.
     */
    private boolean isAnchor(int word, int from, int to) {
        AssociationMatrix.Associates sources = grid.sources();
        AssociationMatrix.Associates targets = grid.targets();
        if (!manyToOne) {
            return sources.count()[word] == 1 && targets.count()[sources.first()[word]] == 1;
        }
        boolean anchor = sources.isContiguous(word);
        for (int at = sources.first()[word]; anchor && at <= sources.last()[word]; at++) {
            anchor = targets.first()[at] >= from && targets.last()[at] < to;
        }
        return anchor;
    }

    /** Whether a target word could belong to the chunk. It cannot if it is an outside word's only associate. */
    private boolean mayBelongToChunk(int word, int from, int to) {
        if (word < 0 || word >= target.size()) {
            return false;
        }
        AssociationMatrix.Associates targets = grid.targets();
        return targets.isUnassociated(word)
                || grid.reachesSource(word, from, to)
                || (grid.sources().count()[targets.first()[word]] > 1
                        && grid.sources().count()[targets.last()[word]] > 1);
    }

    private int[] test(int from, int to, int left, int right) {
        int[] tests = new int[TestWeights.TESTS];
        for (int at = from; at < to; at++) {
            if (!grid.reachesTarget(at, left, right)) {
                tests[
                        elidable[at]
                                ? TestWeights.ELIDED
                                : !grid.sources().isUnassociated(at)
                                        ? TestWeights.OUTSIDE
                                        : target.subList(left, right).contains(source.get(at))
                                                ? TestWeights.MATCHING
                                                : TestWeights.SOURCE]++;
            }
        }
        for (int at = left; at < right; at++) {
            if (!grid.reachesSource(at, from, to)) {
                tests[
                        !grid.targets().isUnassociated(at)
                                ? TestWeights.OUTSIDE
                                : insertable[at]
                                        ? TestWeights.INSERTED
                                        : source.subList(from, to).contains(target.get(at))
                                                ? TestWeights.MATCHING
                                                : TestWeights.TARGET]++;
            }
        }
        tests[TestWeights.BOUNDARY] =
                ((from == 0) == (left == 0) ? 0 : 1) + ((to == source.size()) == (right == target.size()) ? 0 : 1);
        tests[TestWeights.DIFFERENCE] = Math.abs(to - from - (right - left));
        return tests;
    }
}
