package bravo.mt.ibm.hmm.infer;

import bravo.mt.ibm.hmm.table.PairCountList;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Two numbers for each of some pairs of ids, laid out so that all pairs of a rare id share a few cache lines.
 *
 * <p>An <em>owner</em> has a power of 2 of groups, among which the low bits of a <em>partner</em> choose. A group holds
 * where its entries start, above a bit for the hash of each of their partners. An entry is a partner and its numbers.
 */
final class PairIndex {
    /** The entry of a pair that is not held. */
    static final int ABSENT = -1;

    private static final int STRIDE = 3;
    private static final int ENTRIES_PER_GROUP = 2;

    private final int[] firstGroups;
    private final long[] groups;
    private final int[] entries;

    /** Indexes a list by its first ids, which are below {@code owners}. */
    PairIndex(int owners, PairCountList pairs) {
        int[] sizes = new int[owners];
        pairs.forEach((owner, partner, own, other) -> sizes[owner]++);
        firstGroups = new int[owners + 1];
        for (int owner = 0; owner < owners; owner++) {
            firstGroups[owner + 1] =
                    firstGroups[owner] + HashCommon.nextPowerOfTwo(1 + sizes[owner] / ENTRIES_PER_GROUP);
        }
        groups = new long[firstGroups[owners] + 1];
        pairs.forEach((owner, partner, own, other) -> groups[group(owner, partner)] += (long) STRIDE << Integer.SIZE);
        for (int group = 1; group < groups.length; group++) {
            groups[group] += groups[group - 1];
        }
        entries = new int[Math.multiplyExact(pairs.size(), STRIDE)];
        pairs.forEach(this::put);
    }

    /** A group is filled from its end, and so comes to hold its start. */
    private void put(int owner, int partner, double own, double other) {
        int group = group(owner, partner);
        groups[group] = (groups[group] - ((long) STRIDE << Integer.SIZE)) | 1L << bit(partner);
        int entry = start(group);
        entries[entry] = partner;
        entries[entry + 1] = Float.floatToRawIntBits((float) own);
        entries[entry + 2] = Float.floatToRawIntBits((float) other);
    }

    /**
     * A Bloom-filter test without branches: writes to {@code passed} the positions whose partner may be paired with the
     * owner, and returns their number.
     */
    int screen(int owner, int[] partners, int[] positions, int[] passed) {
        int first = firstGroups[owner];
        int mask = firstGroups[owner + 1] - first - 1;
        int found = 0;
        for (int position : positions) {
            int partner = partners[position];
            passed[found] = position;
            found += ((int) groups[first + (partner & mask)] >>> bit(partner)) & 1;
        }
        return found;
    }

    /** A pair's entry, or {@link #ABSENT}. */
    int find(int owner, int partner) {
        int group = group(owner, partner);
        int entry = start(group);
        int end = start(group + 1);
        while (entry != end && entries[entry] != partner) {
            entry += STRIDE;
        }
        return entry == end ? ABSENT : entry;
    }

    /** The pair's first number, or 0 if it is absent. */
    float own(int entry) {
        return entry == ABSENT ? 0 : Float.intBitsToFloat(entries[entry + 1]);
    }

    /** The pair's second number, or 0 if it is absent. */
    float other(int entry) {
        return entry == ABSENT ? 0 : Float.intBitsToFloat(entries[entry + 2]);
    }

    private int group(int owner, int partner) {
        return firstGroups[owner] + (partner & (firstGroups[owner + 1] - firstGroups[owner] - 1));
    }

    private int start(int group) {
        return (int) (groups[group] >>> Integer.SIZE);
    }

    private static int bit(int partner) {
        return (partner * 0x9e3779b9) >>> 27;
    }
}
