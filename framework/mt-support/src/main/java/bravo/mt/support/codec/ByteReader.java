package bravo.mt.support.codec;

import bravo.mt.api.store.MappedBits;
import java.nio.charset.StandardCharsets;

/** Reads the values that a {@link ByteWriter} wrote. A subclass supplies the bytes. */
public abstract class ByteReader {
    protected abstract byte nextByte();

    /** See {@link ByteWriter#writeInt}. */
    public int readInt() {
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            value |= (nextByte() & 0xff) << shift;
        }
        return value;
    }

    /** See {@link ByteWriter#writeLong}. */
    public final long readLong() {
        return Integer.toUnsignedLong(readInt()) | (long) readInt() << Integer.SIZE;
    }

    /** See {@link ByteWriter#writeFloat}. */
    public final float readFloat() {
        return Float.intBitsToFloat(readInt());
    }

    /** See {@link ByteWriter#writeString}. */
    public final String readString() {
        return new String(readBytes(), StandardCharsets.UTF_8);
    }

    /** See {@link ByteWriter#writeVarLong}. */
    public final long readVarLong() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = nextByte();
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** See {@link ByteWriter#writeVarInt}. */
    public final int readVarInt() {
        return (int) readVarLong();
    }

    /** See {@link ByteWriter#writeVarInts}. */
    public final int[] readVarInts() {
        int[] numbers = new int[readVarInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = readVarInt();
        }
        return numbers;
    }

    /** See {@link ByteWriter#writeFloats}. */
    public final float[] readFloats() {
        float[] values = new float[readVarInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readFloat();
        }
        return values;
    }

    /** See {@link ByteWriter#writeBytes}. */
    public final byte[] readBytes() {
        byte[] values = new byte[readVarInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = nextByte();
        }
        return values;
    }

    /** See {@link ByteWriter#writeSparseInts}. */
    public final int[] readSparseInts() {
        int present = readVarInt();
        int[] numbers = new int[MappedBits.widthOf(present) - 1];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (present >>> i & 1) == 0 ? 0 : readVarInt();
        }
        return numbers;
    }
}
