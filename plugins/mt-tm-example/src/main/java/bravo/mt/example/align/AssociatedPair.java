package bravo.mt.example.align;

import java.util.ArrayList;
import java.util.List;

/** A pair with its associations, in which section 5's candidates for a chunk's translation are found and tested. */
record AssociatedPair(
        List<String> source,
        List<String> target,
        AssociationMatrix grid,
        boolean[] elidable,
        boolean[] insertable,
        boolean manyToOne) {
    /** How many words more than twice the chunk's a segment may grow to, so that a sparse dictionary costs no time. */
    private static final int SLACK = 2;

    /** The target words {@code [from, to)}, and the raw score of each test. */
    record Candidate(int from, int to, int[] tests) {}

    /** Every part of the greatest segment that holds the least one; none if the chunk has no anchor. */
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
        int longest = Math.max(end - first, 2 * (to - from) + SLACK);
        List<Candidate> candidates = new ArrayList<>();
        for (int left = first; end - left <= longest && (left == first || isOpen(left, from, to)); left--) {
            for (int right = end; right - left <= longest && (right == end || isOpen(right - 1, from, to)); right++) {
                candidates.add(new Candidate(left, right, test(from, to, left, right)));
            }
        }
        return candidates;
    }

    /** Whether the word and its associate have only each other. Many to one, the chunk alone has its associates. */
    private boolean isAnchor(int word, int from, int to) {
        AssociationMatrix.Associates sources = grid.sources();
        AssociationMatrix.Associates targets = grid.targets();
        if (!manyToOne) {
            return sources.count()[word] == 1 && targets.count()[sources.first()[word]] == 1;
        }
        boolean anchor = sources.isRun(word);
        for (int at = sources.first()[word]; anchor && at <= sources.last()[word]; at++) {
            anchor = targets.first()[at] >= from && targets.last()[at] < to;
        }
        return anchor;
    }

    /** Whether a target word could belong to the chunk, which it cannot if a word outside has no other associate. */
    private boolean isOpen(int word, int from, int to) {
        if (word < 0 || word >= target.size()) {
            return false;
        }
        AssociationMatrix.Associates targets = grid.targets();
        return targets.isFree(word)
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
                                : !grid.sources().isFree(at)
                                        ? TestWeights.OUTSIDE
                                        : target.subList(left, right).contains(source.get(at))
                                                ? TestWeights.MATCHING
                                                : TestWeights.SOURCE]++;
            }
        }
        for (int at = left; at < right; at++) {
            if (!grid.reachesSource(at, from, to)) {
                tests[
                        !grid.targets().isFree(at)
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
