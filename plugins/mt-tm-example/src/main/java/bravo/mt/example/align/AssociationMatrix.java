package bravo.mt.example.align;

import java.util.BitSet;

/** Which words of a pair are associated. */
final class AssociationMatrix {
    private final int width;
    private final BitSet cells;
    private final Associates sources;
    private final Associates targets;

    /** For each word of a side: how many words of the other it is associated with, and the first and last of them. */
    record Associates(int[] count, int[] first, int[] last) {
        Associates(int length) {
            this(new int[length], new int[length], new int[length]);
        }

        private void add(int word, int other) {
            first[word] = count[word]++ == 0 ? other : Math.min(first[word], other);
            last[word] = Math.max(last[word], other);
        }

        boolean isUnassociated(int word) {
            return count[word] == 0;
        }

        /** Whether the word has associates, and they are adjacent. */
        boolean isContiguous(int word) {
            return count[word] == last[word] - first[word] + 1;
        }
    }

    AssociationMatrix(int sourceLength, int targetLength) {
        width = targetLength;
        cells = new BitSet(sourceLength * targetLength);
        sources = new Associates(sourceLength);
        targets = new Associates(targetLength);
    }

    void add(int source, int target) {
        if (!has(source, target)) {
            cells.set(source * width + target);
            sources.add(source, target);
            targets.add(target, source);
        }
    }

    boolean has(int source, int target) {
        return cells.get(source * width + target);
    }

    /** Whether a source word is associated with one of the target words {@code [from, to)}. */
    boolean reachesTarget(int source, int from, int to) {
        if (sources.isUnassociated(source) || sources.last()[source] < from) {
            return false;
        }
        return cells.nextSetBit(source * width + from) < source * width + to;
    }

    /** Whether a target word is associated with one of the source words {@code [from, to)}. */
    boolean reachesSource(int target, int from, int to) {
        for (int source = from; source < to; source++) {
            if (has(source, target)) {
                return true;
            }
        }
        return false;
    }

    Associates sources() {
        return sources;
    }

    Associates targets() {
        return targets;
    }
}
