package bravo.mt.memory.index;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * A suffix array with a range-maximum tree over it. The tree gives the latest occurrences of a phrase in time that is
 * logarithmic in the number of its occurrences.
 */
final class SuffixArray {
    private static final int FAN_OUT = 8;
    private static final int LEVEL_BITS = 4;

    private final IntUnaryOperator text;
    private final IntColumn buckets;
    /** Level 0 is the suffix array; an entry of any other is the greatest of {@link #FAN_OUT} in the level below. */
    private final List<IntColumn> levels = new ArrayList<>();

    /** The suffixes {@code [from, to)}, which are all that start with some run of {@code length} words. */
    record Range(int from, int to, int length) {
        static final Range ALL = new Range(0, Integer.MAX_VALUE, 0);

        boolean isEmpty() {
            return from == to;
        }
    }

    SuffixArray(IntUnaryOperator text, Iterator<IntColumn> columns) {
        this.text = text;
        buckets = columns.next();
        do {
            levels.add(columns.next());
        } while (levels.get(levels.size() - 1).size() > FAN_OUT);
    }

    static void store(int[] text, int alphabet, List<int[]> columns) {
        int[] buckets = SuffixSort.buckets(text, alphabet);
        int[] level = SuffixSort.sort(text, buckets);
        columns.addAll(List.of(buckets, level));
        while (level.length > FAN_OUT) {
            int[] maxima = new int[(level.length + FAN_OUT - 1) / FAN_OUT];
            for (int i = 0; i < level.length; i++) {
                maxima[i / FAN_OUT] = Math.max(maxima[i / FAN_OUT], level[i]);
            }
            columns.add(maxima);
            level = maxima;
        }
    }

    /** The part of a range in which the phrase continues with a word. The id is 0 for a word that the text lacks. */
    Range extend(Range range, int id) {
        int length = range.length();
        if (id == SentenceColumns.END) {
            return new Range(0, 0, length + 1);
        }
        if (length == 0) {
            return new Range(buckets.get(id), buckets.get(id + 1), 1);
        }
        IntColumn suffixes = levels.get(0);
        int from = IntColumn.first(range.from(), range.to(), i -> text.applyAsInt(suffixes.get(i) + length) >= id);
        int to = IntColumn.first(from, range.to(), i -> text.applyAsInt(suffixes.get(i) + length) > id);
        return new Range(from, to, length + 1);
    }

    /** Hands a range's positions to a visitor, greatest first, for as long as it returns true. */
    void latest(Range range, IntPredicate visitor) {
        LongHeapPriorityQueue nodes = new LongHeapPriorityQueue(64);
        int from = range.from();
        int to = range.to();
        int top = 0;
        for (; to - from >= 2 * FAN_OUT; top++) {
            int firstWhole = (from + FAN_OUT - 1) / FAN_OUT;
            offer(nodes, top, from, firstWhole * FAN_OUT);
            offer(nodes, top, to / FAN_OUT * FAN_OUT, to);
            from = firstWhole;
            to /= FAN_OUT;
        }
        offer(nodes, top, from, to);
        while (!nodes.isEmpty()) {
            long node = -nodes.dequeueLong();
            int level = (int) node & ((1 << LEVEL_BITS) - 1);
            int index = (int) node >>> LEVEL_BITS;
            if (level > 0) {
                offer(nodes, level - 1, index * FAN_OUT, (index + 1) * FAN_OUT);
            } else if (!visitor.test((int) (node >>> 32))) {
                return;
            }
        }
    }

    /** A node is its value, index and level in one long, negated because the queue gives the least first. */
    private void offer(LongHeapPriorityQueue nodes, int level, int from, int to) {
        IntColumn values = levels.get(level);
        for (int i = from; i < to; i++) {
            nodes.enqueue(-((long) values.get(i) << 32 | (long) i << LEVEL_BITS | level));
        }
    }
}
