package bravo.mt.memory.learner;

import bravo.mt.memory.learner.AlignedAddedPair.Range;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The links of one pair, by source word and by target word. Each word has its linked positions in order. */
final class PairLinks {
    private final int[][] bySource;
    private final int[][] byTarget;
    /** The source words that have links. */
    private final BitSet linkedSources = new BitSet();

    PairLinks(int sources, int targets) {
        bySource = new int[sources][];
        byTarget = new int[targets][];
        Arrays.fill(bySource, IntArrays.EMPTY_ARRAY);
        Arrays.fill(byTarget, IntArrays.EMPTY_ARRAY);
    }

    void add(int source, int target) {
        bySource[source] = with(bySource[source], target);
        byTarget[target] = with(byTarget[target], source);
        linkedSources.set(source);
    }

    /** Links two words to each other and to nothing else. */
    void replace(int source, int target) {
        for (int other : bySource[source]) {
            byTarget[other] = without(byTarget[other], source);
        }
        for (int other : byTarget[target]) {
            bySource[other] = without(bySource[other], target);
            linkedSources.set(other, isSourceLinked(other));
        }
        bySource[source] = IntArrays.EMPTY_ARRAY;
        byTarget[target] = IntArrays.EMPTY_ARRAY;
        add(source, target);
    }

    boolean has(int source, int target) {
        return Arrays.binarySearch(bySource[source], target) >= 0;
    }

    boolean isSourceLinked(int source) {
        return bySource[source].length > 0;
    }

    boolean isTargetLinked(int target) {
        return byTarget[target].length > 0;
    }

    /** A source word's first link, or −1. */
    int first(int source) {
        return isSourceLinked(source) ? bySource[source][0] : -1;
    }

    IntStream targets(int source) {
        return IntStream.of(bySource[source]);
    }

    IntStream sources(int target) {
        return IntStream.of(byTarget[target]);
    }

    /** The smallest target range that holds all links of the source words {@code [from, to)}, if they have any. */
    Optional<Range> targetSpan(int from, int to) {
        int first = Integer.MAX_VALUE;
        int end = 0;
        for (int source = from; source < to; source++) {
            if (isSourceLinked(source)) {
                first = Math.min(first, bySource[source][0]);
                end = Math.max(end, last(bySource[source]) + 1);
            }
        }
        return end == 0 ? Optional.empty() : Optional.of(new Range(first, end));
    }

    /** Whether all links of a range go to the source words {@code [from, to)}. */
    boolean staysWithin(Range range, int from, int to) {
        for (int target = range.from(); target < range.to(); target++) {
            if (isTargetLinked(target) && (byTarget[target][0] < from || last(byTarget[target]) >= to)) {
                return false;
            }
        }
        return true;
    }

    /** Where a source word's translation would stand, to judge by its nearest linked neighbour. */
    int expectedTargetPosition(int source) {
        int before = linkedSources.previousSetBit(source - 1);
        int after = linkedSources.nextSetBit(source + 1);
        if (before >= 0 && (after < 0 || source - before <= after - source)) {
            return last(bySource[before]) + source - before;
        }
        return after >= 0
                ? Math.max(0, bySource[after][0] - (after - source))
                : (int) ((long) source * byTarget.length / bySource.length);
    }

    double linkedShare() {
        long linked = Stream.concat(Stream.of(bySource), Stream.of(byTarget))
                .filter(word -> word.length > 0)
                .count();
        return linked / (double) (bySource.length + byTarget.length);
    }

    private static int last(int[] positions) {
        return positions[positions.length - 1];
    }

    private static int[] with(int[] positions, int position) {
        int found = Arrays.binarySearch(positions, position);
        if (found >= 0) {
            return positions;
        }
        int at = -found - 1;
        int[] longer = Arrays.copyOf(positions, positions.length + 1);
        System.arraycopy(positions, at, longer, at + 1, positions.length - at);
        longer[at] = position;
        return longer;
    }

    private static int[] without(int[] positions, int position) {
        return IntStream.of(positions).filter(each -> each != position).toArray();
    }
}
