package bravo.mt.lm.estimate;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import bravo.mt.support.codec.ByteReader;
import bravo.mt.support.codec.ByteWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A scratch file of numbers, written once and then read from its start, by any number of threads. The
 * file goes when it is closed or the process ends.
 */
final class ScratchFile implements Closeable {
    private static final int BLOCK = 1 << 16;
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final Path folder;
    private final FileChannel channel;

    ScratchFile(Path folder) throws IOException {
        this.folder = folder;
        channel = FileChannel.open(Files.createTempFile(folder, ".counts-", ""), READ, WRITE, DELETE_ON_CLOSE);
    }

    Writer writer() {
        return new Writer();
    }

    Reader reader() {
        return reader(0, BLOCK);
    }

    /** Reads from an offset on, {@code buffer} bytes at a time. */
    Reader reader(long offset, int buffer) {
        return new Reader(offset, buffer);
    }

    /** Appends the remaining bytes of a buffer, which a {@link ByteWriter} has encoded. */
    void append(ByteBuffer bytes) {
        try {
            // A block at a time, since the channel copies all that it is given to a native buffer that it keeps.
            for (int end = bytes.limit(); bytes.position() < end; ) {
                channel.write(bytes.limit(bytes.position() + Math.min(2 * BLOCK, end - bytes.position())));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Fills a buffer, as far as the file goes, with the bytes from an offset on, and returns the offset after them. */
    long read(ByteBuffer buffer, long offset) {
        long next = offset;
        try {
            for (int read; (read = channel.read(buffer, next)) > 0; ) {
                next += read;
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return next;
    }

    long bytes() throws IOException {
        return channel.size();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(new IOException(
                "the n-gram counts in " + folder + " (the setting scratch moves them): " + cause.getMessage(), cause));
    }

    /** Buffers values until it is flushed, so that several threads can append to the file in a fixed order. */
    final class Writer extends ByteWriter {
        void flushIfFull() {
            if (size() >= BLOCK) {
                flush();
            }
        }

        void flush() {
            ScratchFile.this.append(drainInPlace());
        }
    }

    /** Reads the file through a buffer of its own. */
    final class Reader extends ByteReader {
        private final byte[] buffer;
        private int at;
        private int limit;
        private long offset;

        private Reader(long offset, int bufferBytes) {
            buffer = new byte[bufferBytes];
            this.offset = offset;
        }

        boolean hasMore() {
            if (at == limit) {
                refill();
            }
            return at < limit;
        }

        @Override
        protected byte nextByte() {
            if (at == limit) {
                refill();
            }
            return buffer[at++];
        }

        /** Takes the four bytes in one load, since probabilities are read by the million. */
        @Override
        public int readInt() {
            if (limit - at < Integer.BYTES) {
                return super.readInt();
            }
            at += Integer.BYTES;
            return (int) INTS.get(buffer, at - Integer.BYTES);
        }

        private void refill() {
            ByteBuffer free = ByteBuffer.wrap(buffer);
            offset = read(free, offset);
            at = 0;
            limit = free.position();
        }
    }
}
