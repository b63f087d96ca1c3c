package bravo.mt.lm.store;

import bravo.mt.api.BadInputException;

/**
 * How a model is written.
 *
 * @param bits the size of a quantized probability or back-off, from 2 to 16, or {@link #EXACT}
 * @param memory the bytes that the writer may use; the file is the same with any number
 */
public record StorageOptions(int bits, long memory) {
    /** Keeps every float as it is. */
    public static final int EXACT = 0;

    /** Exact, and with enough memory to write some hundred million n-grams at full speed. */
    public static final StorageOptions DEFAULT = new StorageOptions(EXACT, 256L << 20);

    public StorageOptions {
        if (bits != EXACT && (bits < 2 || bits > 16)) {
            throw new BadInputException(
                    "cannot quantize to " + bits + " bits; choose from 2 to 16, or 0 for exact values");
        }
    }
}
