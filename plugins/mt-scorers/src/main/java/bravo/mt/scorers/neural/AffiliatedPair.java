package bravo.mt.scorers.neural;

import bravo.mt.api.align.Link;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Two sentences of word ids, and for each word the position that it is affiliated with on the other side: the middle
 * one of its links, or {@link #UNLINKED}.
 */
@SuppressWarnings("ArrayRecordComponent")
record AffiliatedPair(int[] source, int[] target, int[] ofSource, int[] ofTarget) {
    static final int UNLINKED = -1;

    static AffiliatedPair of(int[] source, int[] target, List<Link> links) {
        return new AffiliatedPair(
                source,
                target,
                middles(source.length, links, Link::source, Link::target),
                middles(target.length, links, Link::target, Link::source));
    }

    /** For each position on one side, the middle one of the positions linked to it; of two, the first. */
    static int[] middles(int length, List<Link> links, ToIntFunction<Link> from, ToIntFunction<Link> to) {
        long[] sorted = new long[links.size()];
        Arrays.setAll(sorted, i -> (long) from.applyAsInt(links.get(i)) << 32 | to.applyAsInt(links.get(i)));
        Arrays.sort(sorted);
        int[] middles = new int[length];
        int end = 0;
        for (int position = 0; position < length; position++) {
            int start = end;
            while (end < sorted.length && sorted[end] >> 32 == position) {
                end++;
            }
            middles[position] = start == end ? UNLINKED : (int) sorted[(start + end - 1) / 2];
        }
        return middles;
    }

    boolean hasLinks() {
        return Arrays.stream(ofSource).anyMatch(position -> position != UNLINKED);
    }
}
