package bravo.mt.lm.estimate;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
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
 * A scratch file of numbers, written once and then read from its start, by any number of threads. An int takes a byte
 * for every seven bits that it needs. The file goes when it is closed or the process ends.
 */
final class Tape implements Closeable {
    private static final VarHandle FLOATS =
            MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.nativeOrder());
    private static final int BLOCK = 1 << 16;
    private static final int LONGEST_NUMBER = 5;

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
        return new Reader();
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
    final class Writer {
        private byte[] bytes = new byte[256];
        private int size;

        /** Adds a number, which counts as unsigned. */
        void add(int number) {
            makeRoom();
            int rest = number;
            for (; rest >>> 7 != 0; rest >>>= 7) {
                bytes[size++] = (byte) (rest | 0x80);
            }
            bytes[size++] = (byte) rest;
        }

        void addFloat(float number) {
            makeRoom();
            FLOATS.set(bytes, size, number);
            size += Float.BYTES;
        }

        void flushIfFull() {
            if (size >= BLOCK) {
                flush();
            }
        }

        void flush() {
            try {
                // A block at a time, since the channel copies all that it is given to a native buffer that it keeps.
                for (int at = 0; at < size; ) {
                    at += channel.write(ByteBuffer.wrap(bytes, at, Math.min(2 * BLOCK, size - at)));
                }
                size = 0;
            } catch (IOException e) {
                throw failure(e);
            }
        }

        private void makeRoom() {
            if (bytes.length - size < LONGEST_NUMBER) {
                bytes = ByteArrays.grow(bytes, size + LONGEST_NUMBER);
            }
        }
    }

    /** Gives the numbers back. The caller knows how many there are. */
    final class Reader {
        private final byte[] bytes = new byte[BLOCK];
        private int at;
        private int limit;
        private long offset;

        int next() {
            if (limit - at < LONGEST_NUMBER) {
                refill();
            }
            int last = bytes[at++];
            int number = last & 0x7f;
            for (int shift = 7; last < 0; shift += 7) {
                last = bytes[at++];
                number |= (last & 0x7f) << shift;
            }
            return number;
        }

        float nextFloat() {
            if (limit - at < Float.BYTES) {
                refill();
            }
            at += Float.BYTES;
            return (float) FLOATS.get(bytes, at - Float.BYTES);
        }

        private void refill() {
            ByteBuffer buffer = ByteBuffer.wrap(bytes, at, limit - at).compact();
            try {
                for (int read; (read = channel.read(buffer, offset)) > 0; ) {
                    offset += read;
                }
            } catch (IOException e) {
                throw failure(e);
            }
            at = 0;
            limit = buffer.position();
        }
    }
}
