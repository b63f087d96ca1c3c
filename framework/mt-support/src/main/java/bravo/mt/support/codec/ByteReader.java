package bravo.mt.support.codec;

import bravo.mt.api.store.MappedBits;

/** Reads what {@link Bytes} collected. */
public abstract class ByteReader {
    protected abstract byte nextByte();

    /** See {@link Bytes#addFixed}. */
    public final int fixed() {
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            value |= (nextByte() & 0xff) << shift;
        }
        return value;
    }

    /** See {@link Bytes#addFixedLong}. */
    public final long fixedLong() {
        return Integer.toUnsignedLong(fixed()) | (long) fixed() << Integer.SIZE;
    }

    /** See {@link Bytes#addLong}. */
    public final long longNumber() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = nextByte();
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** See {@link Bytes#addNumber}. */
    public final int number() {
        return (int) longNumber();
    }

    /** See {@link Bytes#addNumbers}. */
    public final int[] numbers() {
        int[] numbers = new int[number()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number();
        }
        return numbers;
    }

    /** See {@link Bytes#addFloats}. */
    public final float[] floats() {
        float[] values = new float[number()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat(fixed());
        }
        return values;
    }

    /** See {@link Bytes#addBytes}. */
    public final byte[] bytes() {
        byte[] values = new byte[number()];
        for (int i = 0; i < values.length; i++) {
            values[i] = nextByte();
        }
        return values;
    }

    /** See {@link Bytes#addSparse}. */
    public final int[] sparse() {
        int present = number();
        int[] numbers = new int[MappedBits.widthOf(present) - 1];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (present >>> i & 1) == 0 ? 0 : number();
        }
        return numbers;
    }
}
