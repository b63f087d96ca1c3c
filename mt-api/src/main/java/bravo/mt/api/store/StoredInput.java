package bravo.mt.api.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.text.Vocabulary;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** Reads what a {@link StoredOutput} wrote, in the same order. */
public final class StoredInput {
    private final FileChannel channel;
    private final ByteBuffer buffer;
    private final int version;

    StoredInput(FileChannel channel, int bufferBytes, int version) {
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

    public int readInt() throws IOException {
        return filled(Integer.BYTES).getInt();
    }

    public long readLong() throws IOException {
        return filled(Long.BYTES).getLong();
    }

    /** The long that comes next, which stays unread. */
    public long peekLong() throws IOException {
        return filled(Long.BYTES).getLong(buffer.position());
    }

    public double readDouble() throws IOException {
        return filled(Double.BYTES).getDouble();
    }

    public String readString() throws IOException {
        return new String(readBytes(), UTF_8);
    }

    public byte[] readBytes() throws IOException {
        byte[] values = new byte[readInt()];
        readArray(values.length, Byte.BYTES, (from, count) -> buffer.get(buffer.position(), values, from, count));
        return values;
    }

    public int[] readInts() throws IOException {
        int[] values = new int[readInt()];
        readArray(
                values.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().get(values, from, count));
        return values;
    }

    public float[] readFloats() throws IOException {
        float[] values = new float[readInt()];
        readArray(
                values.length,
                Float.BYTES,
                (from, count) -> buffer.asFloatBuffer().get(values, from, count));
        return values;
    }

    public double[] readDoubles() throws IOException {
        double[] values = new double[readInt()];
        readArray(
                values.length,
                Double.BYTES,
                (from, count) -> buffer.asDoubleBuffer().get(values, from, count));
        return values;
    }

    public Vocabulary readVocabulary() throws IOException {
        Vocabulary vocabulary = new Vocabulary();
        for (int left = readInt() - 1; left > 0; left--) {
            byte[] word = readBytes();
            vocabulary.add(word, 0, word.length);
        }
        return vocabulary;
    }

    /** Maps a run of bits, without reading it, in pieces of a size: as a rule {@link MappedBits#PIECE_BYTES}. */
    public MappedBits mapBits(int pieceBytes) throws IOException {
        long bytes = MappedBits.storedBytes(readLong());
        long position = channel.position() - buffer.remaining();
        channel.position(position + bytes);
        buffer.limit(0);
        return new MappedBits(channel, position, bytes, pieceBytes);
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
                throw new EOFException("a stored file is shorter than its format");
            }
            buffer.flip();
        }
        return buffer;
    }
}
