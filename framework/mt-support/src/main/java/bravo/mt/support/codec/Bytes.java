package bravo.mt.support.codec;

import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Collects values in the form that a {@link ByteReader} reads, in which small numbers take little room. */
public final class Bytes {
    /** The longest array that {@link #addSparse} takes. */
    static final int MAX_NUMBERS = 30;

    private byte[] bytes = new byte[16];
    private int size;

    public int size() {
        return size;
    }

    /** Four bytes, the lowest first. */
    public void addFixed(int value) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            add((byte) (value >>> shift));
        }
    }

    /** Eight bytes, the lowest first. */
    public void addFixedLong(long value) {
        addFixed((int) value);
        addFixed((int) (value >>> Integer.SIZE));
    }

    /** Seven bits to a byte, the lowest first; the eighth says that more follow. */
    public void addLong(long value) {
        long left = value;
        for (; left >>> 7 != 0; left >>>= 7) {
            add((byte) (left | 0x80));
        }
        add((byte) left);
    }

    /** As {@link #addLong}, without a sign. */
    public void addNumber(int value) {
        addLong(Integer.toUnsignedLong(value));
    }

    /** How many numbers there are, and then each. */
    public void addNumbers(int[] numbers) {
        addNumber(numbers.length);
        for (int number : numbers) {
            addNumber(number);
        }
    }

    /** How many values there are, and then each in four bytes. */
    public void addFloats(float[] values) {
        addNumber(values.length);
        for (float value : values) {
            addFixed(Float.floatToRawIntBits(value));
        }
    }

    /** A bit for each number that is not 0, below a bit that marks the length, and then those numbers. */
    public void addSparse(int[] numbers) {
        int present = 1 << numbers.length;
        for (int i = 0; i < numbers.length; i++) {
            present |= numbers[i] == 0 ? 0 : 1 << i;
        }
        addNumber(present);
        for (int number : numbers) {
            if (number != 0) {
                addNumber(number);
            }
        }
    }

    /** How many bytes there are, and then each. */
    public void addBytes(byte[] values) {
        addNumber(values.length);
        for (byte value : values) {
            add(value);
        }
    }

    /** A copy of what was collected. */
    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void add(byte value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.addExact(size, size / 2));
        }
        bytes[size++] = value;
    }

    public static void write(byte[] bytes, StoredOutput out) throws IOException {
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
