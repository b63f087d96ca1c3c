package bravo.mt.memory.index;

import bravo.mt.api.BadInputException;
import bravo.mt.api.store.BitOutput;
import bravo.mt.api.store.MappedBits;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A memory-mapped array of bit-packed integers, followed by a checksum for each block of 512. A block is checked when
 * it is first read, so a file opens without being read, and yet no damaged value is ever used.
 */
final class MappedColumn implements IntColumn {
    private static final int BLOCK_BITS = 9;
    private static final int BLOCK = 1 << BLOCK_BITS;

    private final Path file;
    private final MappedBits bits;
    private final long start;
    private final int size;
    private final int width;
    /** Threads that race here at worst check a block twice. */
    private final boolean[] checked;

    MappedColumn(Path file, MappedBits bits, long start, int size, int width) {
        this.file = file;
        this.bits = bits;
        this.start = start;
        this.size = size;
        this.width = width;
        checked = new boolean[blocks(size)];
    }

    static long storedBits(int size, int width) {
        return (long) size * width + (long) blocks(size) * Integer.SIZE;
    }

    static void write(int[] values, int width, BitOutput out) throws IOException {
        for (int value : values) {
            out.write(value, width);
        }
        for (int from = 0; from < values.length; from += BLOCK) {
            out.write(checksum(values, from, Math.min(from + BLOCK, values.length)), Integer.SIZE);
        }
    }

    /** FNV-1a over whole values. Each step is one to one, so a change in any one value changes the result. */
    static long checksum(int[] values, int from, int to) {
        int hash = 0x811c9dc5;
        for (int i = from; i < to; i++) {
            hash = (hash ^ values[i]) * 0x01000193;
        }
        return Integer.toUnsignedLong(hash);
    }

    static BadInputException corrupt(Path file) {
        return new BadInputException(file + " is corrupt (a checksum is wrong); restore the model from a copy");
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int get(int index) {
        if (!checked[index >>> BLOCK_BITS]) {
            check(index >>> BLOCK_BITS);
        }
        return (int) bits.get(start + (long) index * width, width);
    }

    @Override
    public void copy(int from, int count, int[] into) {
        for (int block = from >>> BLOCK_BITS; block << BLOCK_BITS < from + count; block++) {
            if (!checked[block]) {
                check(block);
            }
        }
        unpack(from, count, into);
    }

    private void unpack(int from, int count, int[] into) {
        long bit = start + (long) from * width;
        for (int i = 0; i < count; i++, bit += width) {
            into[i] = (int) bits.get(bit, width);
        }
    }

    private void check(int block) {
        int[] values = new int[Math.min(BLOCK, size - block * BLOCK)];
        unpack(block * BLOCK, values.length, values);
        long expected = bits.get(start + (long) size * width + (long) block * Integer.SIZE, Integer.SIZE);
        if (checksum(values, 0, values.length) != expected) {
            throw corrupt(file);
        }
        checked[block] = true;
    }

    private static int blocks(int size) {
        return (size + BLOCK - 1) >>> BLOCK_BITS;
    }
}
