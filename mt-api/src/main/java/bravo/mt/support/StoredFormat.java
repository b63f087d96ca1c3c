package bravo.mt.support;

import bravo.mt.api.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The frame of every binary file that Bravo stores, little-endian: the magic number {@code BRAVO\0\r\n}, the format's
 * name in 16 bytes, its version (int), the CRC-32C of the body (int), the body's length (long), and the body.
 *
 * @param name at most 16 ASCII characters
 * @param version the version that is written, and the only one that is read
 */
public record StoredFormat(String name, int version) {
    static final int HEADER_BYTES = 40;
    private static final long MAGIC = 0x0a0d004f56415242L;
    private static final int NAME_BYTES = 16;
    private static final int READ_AT_ONCE = 1 << 18;
    private static final int PAGE_BYTES = 1 << 12;

    /** Writes a file's body. */
    public interface Body {
        void write(StoredOutput out) throws IOException;
    }

    /** Reads a file's body. */
    public interface Parser<T> {
        T read(StoredInput in) throws IOException;
    }

    /** Writes a file, whole or not at all. */
    public void write(Path file, Body body) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                StoredOutput out = new StoredOutput(channel.position(HEADER_BYTES));
                body.write(out);
                int checksum = out.finish();
                ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
                header.putLong(MAGIC).put(paddedName()).putInt(version).putInt(checksum);
                channel.write(header.putLong(channel.position() - HEADER_BYTES).flip(), 0);
            }
        });
    }

    /** Checks a file and reads it. What the parser maps stays valid afterwards. */
    public <T> T read(Path file, Parser<T> parser) throws IOException {
        return read(file, true, parser);
    }

    /** Reads a file after checking only its header and size, for a parser that checks each part that it uses. */
    public <T> T readUnchecked(Path file, Parser<T> parser) throws IOException {
        return read(file, false, parser);
    }

    private <T> T read(Path file, boolean checkBody, Parser<T> parser) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw refusal(file, "is missing; copy the whole model, or train it again");
        }
        try (FileChannel channel = FileChannel.open(file)) {
            int expected = checkHeader(file, channel);
            int bufferBytes = (int) Math.min(channel.size(), checkBody ? READ_AT_ONCE : PAGE_BYTES);
            if (checkBody && checksum(channel, bufferBytes) != expected) {
                throw refusal(file, "is corrupt (its checksum is wrong); copy it again, or train it again");
            }
            return parser.read(new StoredInput(channel.position(HEADER_BYTES), bufferBytes));
        }
    }

    private int checkHeader(Path file, FileChannel channel) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        if (channel.read(header) < HEADER_BYTES) {
            throw refusal(file, "is cut short; copy it again, or train it again");
        }
        byte[] storedName = new byte[NAME_BYTES];
        long magic = header.flip().getLong();
        int storedVersion = header.get(storedName).getInt();
        int checksum = header.getInt();
        long size = HEADER_BYTES + header.getLong();
        if (magic != MAGIC || !Arrays.equals(storedName, paddedName())) {
            throw refusal(file, "is not a Bravo " + name + " file, or its start is corrupt; check the path");
        }
        if (storedVersion != version) {
            String remedy = storedVersion > version ? "too new; upgrade Bravo" : "too old; train it again";
            throw refusal(file, "has format version " + storedVersion + ", not " + version + ": it is " + remedy);
        }
        if (channel.size() != size) {
            String fault = channel.size() < size ? "is cut short" : "is corrupt";
            throw refusal(file, fault + " (" + channel.size() + " bytes of " + size + "); copy it, or train it, again");
        }
        return checksum;
    }

    private static int checksum(FileChannel channel, int bufferBytes) throws IOException {
        CRC32C checksum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocateDirect(bufferBytes);
        while (channel.read(buffer.clear()) > 0) {
            checksum.update(buffer.flip());
        }
        return (int) checksum.getValue();
    }

    private byte[] paddedName() {
        return Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), NAME_BYTES);
    }

    private static BadInputException refusal(Path file, String fault) {
        return new BadInputException(file + " " + fault);
    }
}
