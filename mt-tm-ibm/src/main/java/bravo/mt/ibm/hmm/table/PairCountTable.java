package bravo.mt.ibm.hmm.table;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;

/**
 * How often a source and a target id are linked, in each direction. Counts are kept in fixed point, so that their sum
 * is the same in any order. Safe for many threads while nobody adds.
 */
public final class PairCountTable {
    private static final float UNIT = 1 << 16;
    private static final int STRIDE = 3;

    /** Open addressing: a pair's key, or 0, and then its forward and its reverse count. */
    private long[] slots = {};

    private int shift;
    private int size;

    /** Receives a pair and its counts. */
    public interface Visitor {
        void visit(int source, int target, double forward, double reverse);
    }

    /** Receives a pair and its counts in fixed point. */
    public interface UnitVisitor {
        void visit(int source, int target, long forward, long reverse);
    }

    /** Judges a pair by the greater of its counts. */
    public interface Filter {
        boolean keeps(int source, int target, double count);
    }

    public PairCountTable(int expected) {
        allocate(Math.max(16, HashCommon.arraySize(expected, 0.7f)));
    }

    public int size() {
        return size;
    }

    public void add(int source, int target, double forward, double reverse) {
        add(key(source, target), (long) (forward * UNIT + 0.5), (long) (reverse * UNIT + 0.5));
    }

    public void addUnits(int source, int target, long forward, long reverse) {
        add(key(source, target), forward, reverse);
    }

    /** Makes room for more pairs. Without it, those that come in another table's order pile up in a few slots. */
    public void reserve(int more) {
        while (size + more > slots.length / STRIDE / 4 * 3) {
            grow();
        }
    }

    /** A table of some of the pairs, with their exact counts. */
    public PairCountTable filter(Filter test) {
        PairCountTable kept = new PairCountTable(size);
        forEachInUnits((source, target, forward, reverse) -> {
            if (test.keeps(source, target, Math.max(forward, reverse) / (double) UNIT)) {
                kept.addUnits(source, target, forward, reverse);
            }
        });
        return kept;
    }

    public void forEach(Visitor visitor) {
        forEachInUnits((source, target, forward, reverse) ->
                visitor.visit(source, target, forward / (double) UNIT, reverse / (double) UNIT));
    }

    public void forEachInUnits(UnitVisitor visitor) {
        for (int slot = 0; slot < slots.length; slot += STRIDE) {
            long key = slots[slot];
            if (key != 0) {
                visitor.visit((int) (~key >>> 32), (int) ~key, slots[slot + 1], slots[slot + 2]);
            }
        }
    }

    /** Writes the pairs in the order of their hashes, which is quick to load and the same however they were added. */
    public void write(StoredOutput out) throws IOException {
        LongArrayList keys = new LongArrayList(size);
        forEachInUnits((source, target, forward, reverse) -> keys.add(key(source, target)));
        // They are nearly in order, which suits a merge sort.
        LongArrays.mergeSort(keys.elements(), 0, size, (a, b) -> Long.compareUnsigned(hash(a), hash(b)));
        out.writeInt(size);
        for (int each = 0; each < size; each++) {
            int slot = probe(keys.getLong(each));
            for (int field = 0; field < STRIDE; field++) {
                out.writeLong(slots[slot + field]);
            }
        }
    }

    public static PairCountTable load(StoredInput in) throws IOException {
        int size = in.readInt();
        PairCountTable table = new PairCountTable(size);
        for (int each = 0; each < size; each++) {
            table.add(in.readLong(), in.readLong(), in.readLong());
        }
        return table;
    }

    private void add(long key, long forward, long reverse) {
        int slot = probe(key);
        slots[slot + 1] += forward;
        slots[slot + 2] += reverse;
        if (slots[slot] == 0) {
            slots[slot] = key;
            if (++size > slots.length / STRIDE / 4 * 3) {
                grow();
            }
        }
    }

    private void grow() {
        long[] old = slots;
        allocate(old.length / STRIDE * 2);
        for (int slot = 0; slot < old.length; slot += STRIDE) {
            if (old[slot] != 0) {
                add(old[slot], old[slot + 1], old[slot + 2]);
            }
        }
    }

    private void allocate(int capacity) {
        slots = new long[Math.multiplyExact(capacity, STRIDE)];
        shift = Long.numberOfLeadingZeros(capacity - 1L);
        size = 0;
    }

    private int probe(long key) {
        int slot = (int) (hash(key) >>> shift) * STRIDE;
        while (slots[slot] != key && slots[slot] != 0) {
            slot = slot + STRIDE == slots.length ? 0 : slot + STRIDE;
        }
        return slot;
    }

    private static long key(int source, int target) {
        return ~((long) source << 32 | target);
    }

    private static long hash(long key) {
        return key * 0x9e3779b97f4a7c15L;
    }
}
