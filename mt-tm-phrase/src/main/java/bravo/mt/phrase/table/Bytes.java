package bravo.mt.phrase.table;

import bravo.mt.support.StoredOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Collects values in the form that a {@link Cursor} reads, in which small numbers take little room. */
final class Bytes {
    /** The longest array that {@link #addSparse} takes. */
    static final int MAX_NUMBERS = 30;

    private byte[] bytes = new byte[16];
    private int size;

    int size() {
        return size;
    }

    void addFixed(int value) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            add((byte) (value >>> shift));
        }
    }

    /** Seven bits to a byte, the lowest first; the eighth says that more follow. */
    void addNumber(int value) {
        int left = value;
        for (; left >>> 7 != 0; left >>>= 7) {
            add((byte) (left | 0x80));
        }
        add((byte) left);
    }

    /** A bit for each number that is not 0, below a bit that marks the length, and then those numbers. */
    void addSparse(int[] numbers) {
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

    void addPair(PhrasePair pair) {
        addNumber(pair.target().length);
        for (int word : pair.target()) {
            addNumber(word);
        }
        addNumber(pair.links().length);
        for (byte link : pair.links()) {
            add(link);
        }
        addSparse(pair.numbers());
    }

    private void add(byte value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.addExact(size, size / 2));
        }
        bytes[size++] = value;
    }

    void write(StoredOutput out) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, size).order(ByteOrder.LITTLE_ENDIAN);
        out.writeBits((long) size * Byte.SIZE, bits -> {
            while (buffer.remaining() >= Integer.BYTES) {
                bits.write(Integer.toUnsignedLong(buffer.getInt()), Integer.SIZE);
            }
            while (buffer.hasRemaining()) {
                bits.write(Byte.toUnsignedLong(buffer.get()), Byte.SIZE);
            }
        });
    }
}
