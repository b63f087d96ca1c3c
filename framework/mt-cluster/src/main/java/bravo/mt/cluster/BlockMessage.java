package bravo.mt.cluster;

import bravo.mt.api.shard.Task;
import bravo.mt.corpus.RawBitext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a block, the array of bytes that one task sends to another: a byte for the kind of {@link Content}, and then
 * values in the order in which a {@link Writer} wrote them.
 */
public final class BlockMessage {
    /** What a block holds. Saved shards store the ordinal, so add new constants only at the end. */
    public enum Content {

        /** Sentence pairs as word ids. */
        IDS,

        /** Sentence pairs as raw text. */
        WRITTEN,

        /** A shard's vocabularies. */
        WORDS,

        /** Consecutive raw lines of one side. */
        LINES,

        /** A document whose sentences are not yet aligned. */
        DOCUMENT,

        /** A file's number of lines; or, with no values, that a tokenizer has read all the lines it was sent. */
        LENGTH,

        /** The numbers of the pairs that repeat an earlier pair. */
        DUPLICATES,

        /** The numbers of the pairs that share a sentence with another pair. */
        SHARED,

        /** A worker's note for the user. */
        NOTE,

        /** A worker's warning for the user. */
        WARNING,

        /** The perplexity after a round of training. */
        ROUND,

        /** The name of a folder to create. */
        FOLDER,

        /** A file's name, and the next piece of its content. */
        FILE,

        /** Anything else, which only the sending task and its receiver understand. */
        VALUES
    }

    private static final List<Content> CONTENTS = List.of(Content.values());

    private final ByteBuffer bytes;
    private final Content content;

    public BlockMessage(byte[] block) {
        bytes = ByteBuffer.wrap(block);
        content = CONTENTS.get(bytes.get());
    }

    public Content content() {
        return content;
    }

    public boolean hasMore() {
        return bytes.hasRemaining();
    }

    public int readInt() {
        return bytes.getInt();
    }

    public long readLong() {
        return bytes.getLong();
    }

    public byte[] readBytes() {
        byte[] values = new byte[readInt()];
        bytes.get(values);
        return values;
    }

    public int[] readInts() {
        int[] values = new int[readInt()];
        Arrays.setAll(values, at -> readInt());
        return values;
    }

    public long[] readLongs() {
        long[] values = new long[readInt()];
        Arrays.setAll(values, at -> readLong());
        return values;
    }

    public String readString() {
        return new String(readBytes(), StandardCharsets.UTF_8);
    }

    public List<String> readStrings() {
        String[] values = new String[readInt()];
        Arrays.setAll(values, at -> readString());
        return Arrays.asList(values);
    }

    public RawBitext readBitext() {
        return new RawBitext(readStrings(), readStrings());
    }

    /** Makes a block. */
    public static final class Writer {
        private ByteBuffer bytes = ByteBuffer.allocate(64);

        @SuppressWarnings("EnumOrdinal") // The order is part of the format.
        public Writer(Content content) {
            bytes.put((byte) content.ordinal());
        }

        public Writer writeInt(int value) {
            room(Integer.BYTES).putInt(value);
            return this;
        }

        public Writer writeLong(long value) {
            room(Long.BYTES).putLong(value);
            return this;
        }

        public Writer writeBytes(byte[] values) {
            writeInt(values.length).room(values.length).put(values);
            return this;
        }

        public Writer writeInts(int[] values) {
            writeInt(values.length);
            for (int value : values) {
                writeInt(value);
            }
            return this;
        }

        public Writer writeLongs(long[] values) {
            writeInt(values.length);
            for (long value : values) {
                writeLong(value);
            }
            return this;
        }

        public Writer writeString(String value) {
            return writeBytes(value.getBytes(StandardCharsets.UTF_8));
        }

        public Writer writeStrings(List<String> values) {
            writeInt(values.size());
            values.forEach(this::writeString);
            return this;
        }

        public Writer writeBitext(RawBitext text) {
            return writeStrings(text.source()).writeStrings(text.target());
        }

        public void send(int shard, Task.Outbox out) throws IOException {
            out.send(shard, Arrays.copyOf(bytes.array(), bytes.position()));
        }

        private ByteBuffer room(int more) {
            if (bytes.remaining() < more) {
                bytes = ByteBuffer.allocate(Math.max(bytes.position() + more, 2 * bytes.capacity()))
                        .put(bytes.flip());
            }
            return bytes;
        }
    }
}
