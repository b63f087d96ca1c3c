package bravo.mt.example.recent;

import bravo.mt.example.recent.Precedent.Range;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The links of one pair, by source word and by target word. */
final class Links {
    private final BitSet[] bySource;
    private final BitSet[] byTarget;

    Links(int sources, int targets) {
        bySource = Stream.generate(BitSet::new).limit(sources).toArray(BitSet[]::new);
        byTarget = Stream.generate(BitSet::new).limit(targets).toArray(BitSet[]::new);
    }

    void add(int source, int target) {
        bySource[source].set(target);
        byTarget[target].set(source);
    }

    /** Links two words to each other and to nothing else. */
    void replace(int source, int target) {
        bySource[source].stream().forEach(other -> byTarget[other].clear(source));
        bySource[source].clear();
        byTarget[target].stream().forEach(other -> bySource[other].clear(target));
        byTarget[target].clear();
        add(source, target);
    }

    boolean has(int source, int target) {
        return bySource[source].get(target);
    }

    boolean hasSource(int source) {
        return !bySource[source].isEmpty();
    }

    boolean hasTarget(int target) {
        return !byTarget[target].isEmpty();
    }

    /** A source word's first link, or −1. */
    int first(int source) {
        return bySource[source].nextSetBit(0);
    }

    IntStream targets(int source) {
        return bySource[source].stream();
    }

    IntStream sources(int target) {
        return byTarget[target].stream();
    }

    /** The least range that holds all links of the source words {@code [from, to)}, if they have any. */
    Optional<Range> reach(int from, int to) {
        int first = Integer.MAX_VALUE;
        int end = 0;
        for (int source = from; source < to; source++) {
            if (hasSource(source)) {
                first = Math.min(first, bySource[source].nextSetBit(0));
                end = Math.max(end, bySource[source].length());
            }
        }
        return end == 0 ? Optional.empty() : Optional.of(new Range(first, end));
    }

    /** Whether all links of a range go to the source words {@code [from, to)}. */
    boolean staysWithin(Range range, int from, int to) {
        for (int target = range.from(); target < range.to(); target++) {
            if (hasTarget(target) && (byTarget[target].nextSetBit(0) < from || byTarget[target].length() > to)) {
                return false;
            }
        }
        return true;
    }

    /** Where a source word's translation would stand, to judge by its nearest linked neighbour. */
    int expected(int source) {
        for (int distance = 1; distance < bySource.length; distance++) {
            if (source >= distance && hasSource(source - distance)) {
                return bySource[source - distance].length() - 1 + distance;
            }
            if (source + distance < bySource.length && hasSource(source + distance)) {
                return Math.max(0, bySource[source + distance].nextSetBit(0) - distance);
            }
        }
        return source * byTarget.length / bySource.length;
    }

    double linkedShare() {
        long linked = Stream.concat(Stream.of(bySource), Stream.of(byTarget))
                .filter(word -> !word.isEmpty())
                .count();
        return linked / (double) (bySource.length + byTarget.length);
    }
}
