package bravo.mt.lm.estimate;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import bravo.mt.lm.shard.Packer;
import bravo.mt.lm.shard.Unpacker;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A scratch file of numbers, written once and then read from its start, by any number of threads. The
 * file goes when it is closed or the process ends.
 */
final class Tape implements Closeable {
    private static final int BLOCK = 1 << 16;

    private final Path folder;
    private final FileChannel channel;

    Tape(Path folder) throws IOException {
        this.folder = folder;
        channel = FileChannel.open(Files.createTempFile(folder, ".counts-", ""), READ, WRITE, DELETE_ON_CLOSE);
    }

    Writer writer() {
        return new Writer();
    }

    Reader reader() {
        return reader(0, BLOCK);
    }

    /** Reads from an offset on, so many bytes at a time. */
    Reader reader(long offset, int buffer) {
        return new Reader(offset, buffer);
    }

    /** Appends numbers that are already packed. */
    void append(byte[] bytes, int from, int to) {
        try {
            // A block at a time, since the channel copies all that it is given to a native buffer that it keeps.
            for (int at = from; at < to; ) {
                at += channel.write(ByteBuffer.wrap(bytes, at, Math.min(2 * BLOCK, to - at)));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Fills a buffer, as far as the tape goes, with the bytes from an offset on, and returns the offset after them. */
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

    /** Holds numbers back until it is flushed, so that threads can take turns at the tape. */
    final class Writer extends Packer {
        void flushIfFull() {
            if (size >= BLOCK) {
                flush();
            }
        }

        void flush() {
            append(bytes, 0, size);
            size = 0;
        }
    }

    /** Gives the numbers back. */
    final class Reader extends Unpacker {
        private long offset;

        private Reader(long offset, int buffer) {
            super(new byte[buffer]);
            this.offset = offset;
            limit = 0;
        }

        @Override
        protected void refill() {
            ByteBuffer buffer = ByteBuffer.wrap(bytes, at, limit - at).compact();
            offset = read(buffer, offset);
            at = 0;
            limit = buffer.position();
        }
    }
}
