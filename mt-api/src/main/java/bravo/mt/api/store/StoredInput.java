package bravo.mt.api.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.text.Vocabulary;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Reads what a {@link StoredOutput} wrote, in the same order. For one thread, and only until its parser returns. */
public final class StoredInput {
    private final Path file;
    private final FileChannel channel;
    private final ByteBuffer buffer;
    private final int version;

    StoredInput(Path file, FileChannel channel, int bufferBytes, int version) {
        this.file = file;
        this.version = version;
        this.channel = channel;
        buffer = ByteBuffer.allocateDirect(bufferBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .limit(0);
    }

    /** The version of the format in which the file was written. */
    public int version() {
        return version;
    }

    /** Reads an int. */
    public int readInt() throws IOException {
        return filled(Integer.BYTES).getInt();
    }

    /** Reads a long. */
    public long readLong() throws IOException {
        return filled(Long.BYTES).getLong();
    }

    /** Reads a double. */
    public double readDouble() throws IOException {
        return filled(Double.BYTES).getDouble();
    }

    /** Reads a string. */
    public String readString() throws IOException {
        return new String(readBytes(), UTF_8);
    }

    /** Reads an array of bytes. */
    public byte[] readBytes() throws IOException {
        byte[] values = new byte[readInt()];
        readArray(values.length, Byte.BYTES, (from, count) -> buffer.get(buffer.position(), values, from, count));
        return values;
    }

    /** Reads an array of ints. */
    public int[] readInts() throws IOException {
        int[] values = new int[readInt()];
        readArray(
                values.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().get(values, from, count));
        return values;
    }

    /** Reads an array of floats. */
    public float[] readFloats() throws IOException {
        float[] values = new float[readInt()];
        readArray(
                values.length,
                Float.BYTES,
                (from, count) -> buffer.asFloatBuffer().get(values, from, count));
        return values;
    }

    /** Reads an array of doubles. */
    public double[] readDoubles() throws IOException {
        double[] values = new double[readInt()];
        readArray(
                values.length,
                Double.BYTES,
                (from, count) -> buffer.asDoubleBuffer().get(values, from, count));
        return values;
    }

    /** Reads a vocabulary, whose words keep their ids. */
    public Vocabulary readVocabulary() throws IOException {
        Vocabulary vocabulary = new Vocabulary();
        for (int left = readInt() - 1; left > 0; left--) {
            byte[] word = readBytes();
            vocabulary.add(word, 0, word.length);
        }
        return vocabulary;
    }

    /** Maps what {@link StoredOutput#writeBits} wrote, and moves past it without reading it. */
    public MappedBits mapBits() throws IOException {
        long length = readLong();
        long bytes = MappedBits.storedBytes(length);
        long position = channel.position() - buffer.remaining();
        if (length < 0 || bytes > channel.size() - position) {
            throw StoredFileErrors.corrupt(file, "a table reaches past its end");
        }
        channel.position(position + bytes);
        buffer.limit(0);
        return new MappedBits(channel, position, length, MappedBits.PIECE_BYTES);
    }

    private void readArray(int length, int width, ArrayPart part) throws IOException {
        for (int from = 0; from < length; ) {
            int count = Math.min(length - from, filled(width).remaining() / width);
            part.copy(from, count);
            buffer.position(buffer.position() + count * width);
            from += count;
        }
    }

    private ByteBuffer filled(int bytes) throws IOException {
        while (buffer.remaining() < bytes) {
            if (channel.read(buffer.compact()) < 0) {
                throw new EOFException(file + " holds less than its parser reads");
            }
            buffer.flip();
        }
        return buffer;
    }
}
