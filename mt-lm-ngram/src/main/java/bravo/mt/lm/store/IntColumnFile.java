package bravo.mt.lm.store;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** Ints in a scratch file, which are appended and afterwards read through a cache of a chosen size. */
final class IntColumnFile implements Closeable {
    private static final int PAGE_SHIFT = 11;
    private static final int PAGE_INTS = 1 << PAGE_SHIFT;
    private static final int PAGE_BYTES = PAGE_INTS * Integer.BYTES;

    private final FileChannel channel;
    private final int[] pending = new int[8 * PAGE_INTS];
    private final ByteBuffer transfer =
            ByteBuffer.allocate(pending.length * Integer.BYTES).order(ByteOrder.nativeOrder());
    private int pendingCount;
    private int size;

    IntColumnFile(Path folder) throws IOException {
        channel = FileChannel.open(
                Files.createTempFile(folder, ".ngrams-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    int size() {
        return size;
    }

    long bytes() {
        return (long) size * Integer.BYTES;
    }

    void add(int value) throws IOException {
        if (pendingCount == pending.length) {
            flush();
        }
        pending[pendingCount++] = value;
        size++;
    }

    /** A reader for going from start to end. */
    Reader scan() throws IOException {
        return reader(0);
    }

    /** A reader for any access, whose cache takes at most the given bytes, or else two pages. */
    Reader reader(long memory) throws IOException {
        flush();
        int needed = Integer.highestOneBit(2 * (size >>> PAGE_SHIFT) + 1);
        return new Reader((int) Math.max(2, memory >= bytes() ? needed : Long.highestOneBit(memory / PAGE_BYTES)));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void flush() throws IOException {
        transfer.clear().asIntBuffer().put(pending, 0, pendingCount);
        transfer.limit(pendingCount * Integer.BYTES);
        while (transfer.hasRemaining()) {
            channel.write(transfer);
        }
        pendingCount = 0;
    }

    /** A direct-mapped cache of pages. */
    final class Reader {
        private final int[][] pages;
        private final int[] pageNumbers;

        private Reader(int slots) {
            pages = new int[slots][];
            pageNumbers = new int[slots];
            Arrays.fill(pageNumbers, -1);
        }

        int get(int index) throws IOException {
            int page = index >>> PAGE_SHIFT;
            int slot = page & (pages.length - 1);
            if (pageNumbers[slot] != page) {
                load(page, slot);
            }
            return pages[slot][index & (PAGE_INTS - 1)];
        }

        private void load(int page, int slot) throws IOException {
            if (pageNumbers[slot] < 0) {
                pages[slot] = new int[PAGE_INTS];
            }
            long start = (long) page * PAGE_BYTES;
            transfer.clear().limit((int) Math.min(PAGE_BYTES, bytes() - start));
            while (transfer.hasRemaining()) {
                if (channel.read(transfer, start + transfer.position()) < 0) {
                    throw new EOFException("a scratch file of n-grams is cut short");
                }
            }
            transfer.flip().asIntBuffer().get(pages[slot], 0, transfer.limit() / Integer.BYTES);
            pageNumbers[slot] = page;
        }
    }
}
