package bravo.mt.api.store;

import java.io.IOException;

/** Packs unsigned numbers of any widths without gaps, lowest bit first, for {@link MappedBits} to read. */
public final class BitOutput {
    private final StoredOutput out;
    private long pending;
    private long position;

    /** Writes the fields of a table. */
    public interface Fields {
        /** Writes all the fields, in order. */
        void write(BitOutput bits) throws IOException;
    }

    BitOutput(StoredOutput out) {
        this.out = out;
    }

    /** Appends an unsigned field of 0 to {@link MappedBits#MAX_WIDTH} bits. */
    public void write(long value, int width) throws IOException {
        if (value >>> width != 0) {
            throw new IllegalArgumentException(value + " does not fit in " + width + " bits");
        }
        int used = (int) position & (Long.SIZE - 1);
        pending |= value << used;
        position += width;
        if (used + width >= Long.SIZE) {
            out.writeLong(pending);
            pending = value >>> (Long.SIZE - used);
        }
    }

    void finish(long promised) throws IOException {
        if (position != promised) {
            throw new IllegalStateException("a run of " + promised + " bits got " + position);
        }
        out.writeLong(pending);
        out.writeLong(0);
    }
}
