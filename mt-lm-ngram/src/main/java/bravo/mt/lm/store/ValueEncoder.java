package bravo.mt.lm.store;

import bravo.mt.api.store.MappedBits;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.function.IntUnaryOperator;

/**
 * The shortest code for a column of floats. Back-offs take few distinct values, so a table holds them exactly;
 * probabilities share their sign and most of their exponent, so an offset saves those bits.
 *
 * @param fields gives the field for a float's bits
 */
record ValueEncoder(ValueCode code, IntUnaryOperator fields) {
    /** A larger table would not stay in the cache. */
    private static final int MAX_TABLE = 1 << 17;

    static ValueEncoder fit(IntColumnFile column, int quantizedBits) throws IOException {
        ValueEncoder exact = exact(column);
        return quantizedBits == StorageOptions.EXACT || exact.code.width() <= quantizedBits
                ? exact
                : Quantizer.fit(column, quantizedBits);
    }

    long encode(int floatBits) {
        return Integer.toUnsignedLong(fields.applyAsInt(floatBits));
    }

    private static ValueEncoder exact(IntColumnFile column) throws IOException {
        IntColumnFile.Reader values = column.scan();
        Int2IntOpenHashMap numbers = new Int2IntOpenHashMap(16, 0.5f);
        FloatArrayList table = new FloatArrayList();
        int least = column.size() == 0 ? 0 : values.get(0);
        int greatest = least;
        for (int i = 0; i < column.size(); i++) {
            int value = values.get(i);
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            if (table.size() <= MAX_TABLE && !numbers.containsKey(value)) {
                numbers.put(value, table.size());
                table.add(Float.intBitsToFloat(value));
            }
        }
        int offsetWidth = MappedBits.widthOf((long) greatest - least);
        long saved = (long) column.size() * (offsetWidth - MappedBits.widthOf(table.size() - 1));
        if (table.size() <= MAX_TABLE && saved > (long) table.size() * Float.SIZE) {
            return new ValueEncoder(ValueCode.of(table.toFloatArray()), numbers);
        }
        int base = least;
        return new ValueEncoder(new ValueCode(offsetWidth, base, new float[0]), value -> value - base);
    }
}
