package bravo.mt.ibm.table;

import java.util.Arrays;

/** Whole numbers in seven bits a byte, the lowest first, so that small ones take little room. */
public final class Varints {
    private Varints() {}

    /** Makes a block. */
    public static final class Writer {
        private static final int LONGEST = 10;

        private byte[] bytes = new byte[LONGEST];
        private int size;

        public Writer() {}

        public Writer write(long value) {
            reserve(LONGEST);
            long rest = value;
            while (rest >>> 7 != 0) {
                bytes[size++] = (byte) (rest | 0x80);
                rest >>>= 7;
            }
            bytes[size++] = (byte) rest;
            return this;
        }

        public Writer append(Writer other) {
            reserve(other.size);
            System.arraycopy(other.bytes, 0, bytes, size, other.size);
            size += other.size;
            return this;
        }

        public byte[] toBytes() {
            return Arrays.copyOf(bytes, size);
        }

        private void reserve(int more) {
            if (size + more > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
            }
        }
    }

    /** Reads a block from its start. */
    public static final class Reader {
        private final byte[] bytes;
        private int position;

        public Reader(byte[] bytes) {
            this.bytes = bytes;
        }

        public boolean hasMore() {
            return position < bytes.length;
        }

        public long read() {
            long value = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes[position++];
                value |= (next & 0x7fL) << shift;
                if (next >= 0) {
                    return value;
                }
            }
        }

        public int readInt() {
            return (int) read();
        }
    }
}
