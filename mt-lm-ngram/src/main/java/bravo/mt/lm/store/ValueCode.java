package bravo.mt.lm.store;

import bravo.mt.api.store.MappedBits;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;

/**
 * Decodes a stored bit field to a float: as an index into a table or, if there is none, as an offset from the bits of a
 * base value.
 */
final class ValueCode {
    private final int width;
    private final int base;
    private final float[] table;

    ValueCode(int width, int base, float[] table) {
        this.width = width;
        this.base = base;
        this.table = table;
    }

    static ValueCode of(float[] table) {
        return new ValueCode(MappedBits.widthOf(table.length - 1), 0, table);
    }

    static ValueCode read(StoredInput in) throws IOException {
        return new ValueCode(in.readInt(), in.readInt(), in.readFloats());
    }

    void write(StoredOutput out) throws IOException {
        out.writeInt(width);
        out.writeInt(base);
        out.writeFloats(table);
    }

    int width() {
        return width;
    }

    float decode(int field) {
        return table.length > 0 ? table[field] : Float.intBitsToFloat(base + field);
    }
}
