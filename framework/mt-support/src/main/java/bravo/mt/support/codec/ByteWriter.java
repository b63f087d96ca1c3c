package bravo.mt.support.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing array of bytes, to which values are written for a {@link ByteReader}. For one thread. */
public class ByteWriter {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int MAX_VARINT_BYTES = 10;

    private byte[] bytes = new byte[16];
    private int size;

    /** The number of bytes written. */
    public final int size() {
        return size;
    }

    /** Four bytes, little-endian. */
    public final void writeInt(int value) {
        reserve(Integer.BYTES);
        INTS.set(bytes, size, value);
        size += Integer.BYTES;
    }

    /** Eight bytes, little-endian. */
    public final void writeLong(long value) {
        writeInt((int) value);
        writeInt((int) (value >>> Integer.SIZE));
    }

    /** The float's bits, as {@link #writeInt} writes them. */
    public final void writeFloat(float value) {
        writeInt(Float.floatToRawIntBits(value));
    }

    /** An unsigned varint (LEB128): seven bits to a byte, the lowest first; the eighth says that more follow. */
    public final void writeVarLong(long value) {
        reserve(MAX_VARINT_BYTES);
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    /** A varint of the int's 32 bits, so a negative one takes five bytes. */
    public final void writeVarInt(int value) {
        writeVarLong(Integer.toUnsignedLong(value));
    }

    /** The array's length and then its values, all as varints. */
    public final void writeVarInts(int[] values) {
        writeVarInt(values.length);
        for (int value : values) {
            writeVarInt(value);
        }
    }

    /** The array's length as a varint, and then each value in four bytes. */
    public final void writeFloats(float[] values) {
        writeVarInt(values.length);
        for (float value : values) {
            writeFloat(value);
        }
    }

    /**
     * An array of at most 30 ints, many of them 0. First comes a mask with bit {@code i} set if {@code values[i]} is
     * not 0, and with bit {@code values.length} set; then the values that are not 0. All are varints.
     */
    public final void writeSparseInts(int[] values) {
        int mask = 1 << values.length;
        for (int i = 0; i < values.length; i++) {
            mask |= values[i] == 0 ? 0 : 1 << i;
        }
        writeVarInt(mask);
        for (int value : values) {
            if (value != 0) {
                writeVarInt(value);
            }
        }
    }

    /** The array's length as a varint, and then its bytes. */
    public final void writeBytes(byte[] values) {
        writeVarInt(values.length);
        append(values, values.length);
    }

    /** The text in UTF-8, as {@link #writeBytes} writes it. */
    public final void writeString(String text) {
        writeBytes(text.getBytes(UTF_8));
    }

    /** Appends all that another writer holds, with no length before it. */
    public final void append(ByteWriter other) {
        append(other.bytes, other.size);
    }

    /** A copy of the bytes written. */
    public final byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** Returns a copy of the bytes written, and empties the writer. */
    public final byte[] drain() {
        byte[] written = toArray();
        size = 0;
        return written;
    }

    /** Empties the writer, and returns its bytes without copying them. They are valid until the next write. */
    protected final ByteBuffer drainInPlace() {
        ByteBuffer written = ByteBuffer.wrap(bytes, 0, size);
        size = 0;
        return written;
    }

    private void append(byte[] values, int length) {
        reserve(length);
        System.arraycopy(values, 0, bytes, size, length);
        size += length;
    }

    private void reserve(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, Math.addExact(size, Math.max(more, size / 2)));
        }
    }

    /** Puts bytes in a stored file as a run of bits, which is memory-mapped when the file is read. */
    public static void store(byte[] bytes, StoredOutput out) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        out.writeBits((long) bytes.length * Byte.SIZE, bits -> {
            while (buffer.remaining() >= Integer.BYTES) {
                bits.write(Integer.toUnsignedLong(buffer.getInt()), Integer.SIZE);
            }
            while (buffer.hasRemaining()) {
                bits.write(Byte.toUnsignedLong(buffer.get()), Byte.SIZE);
            }
        });
    }
}
