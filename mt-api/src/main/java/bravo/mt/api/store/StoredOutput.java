package bravo.mt.api.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/**
 * Writes the body of a {@linkplain StoredFormat stored file}. Strings and arrays are stored with their lengths. For one
 * thread.
 */
public final class StoredOutput {
    private final FileChannel channel;
    private final CRC32C checksum = new CRC32C();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    StoredOutput(FileChannel channel) {
        this.channel = channel;
    }

    /** Writes an int. */
    public void writeInt(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    /** Writes a long. */
    public void writeLong(long value) throws IOException {
        room(Long.BYTES).putLong(value);
    }

    /** Writes a double. */
    public void writeDouble(double value) throws IOException {
        room(Double.BYTES).putDouble(value);
    }

    /** Writes a string in UTF-8. */
    public void writeString(String value) throws IOException {
        writeBytes(value.getBytes(UTF_8));
    }

    /** Writes an array of bytes. */
    public void writeBytes(byte[] values) throws IOException {
        writeArray(values.length, Byte.BYTES, (from, count) -> buffer.slice().put(values, from, count));
    }

    /** Writes an array of ints. */
    public void writeInts(int[] values) throws IOException {
        writeArray(
                values.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().put(values, from, count));
    }

    /** Writes an array of floats. */
    public void writeFloats(float[] values) throws IOException {
        writeArray(
                values.length,
                Float.BYTES,
                (from, count) -> buffer.asFloatBuffer().put(values, from, count));
    }

    /** Writes an array of doubles. */
    public void writeDoubles(double[] values) throws IOException {
        writeArray(
                values.length,
                Double.BYTES,
                (from, count) -> buffer.asDoubleBuffer().put(values, from, count));
    }

    /** Writes a vocabulary, whose words keep their ids. */
    public void writeVocabulary(Vocabulary vocabulary) throws IOException {
        writeInt(vocabulary.size());
        for (int id = 1; id < vocabulary.size(); id++) {
            writeString(vocabulary.word(id));
        }
    }

    /** Writes a table for {@link StoredInput#mapBits}. The widths of its fields must add up to {@code length} bits. */
    public void writeBits(long length, BitOutput.Fields fields) throws IOException {
        writeLong(length);
        BitOutput bits = new BitOutput(this);
        fields.write(bits);
        bits.finish(length);
    }

    /** Writes what is left, and returns the body's checksum. */
    int finish() throws IOException {
        flush();
        return (int) checksum.getValue();
    }

    private void writeArray(int length, int width, ArrayPart part) throws IOException {
        writeInt(length);
        for (int from = 0; from < length; ) {
            int count = Math.min(length - from, room(width).remaining() / width);
            part.copy(from, count);
            buffer.position(buffer.position() + count * width);
            from += count;
        }
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    private void flush() throws IOException {
        checksum.update(buffer.flip());
        buffer.rewind();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }
}
