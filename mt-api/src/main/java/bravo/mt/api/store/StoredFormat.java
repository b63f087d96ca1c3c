package bravo.mt.api.store;

import bravo.mt.api.BadInputException;
import bravo.mt.internal.FileReplacement;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32C;

/**
 * A binary file format with a name, a version and a checksum. A file is written under a temporary name and then moved
 * into place. One that is missing, cut short, corrupt, too old, too new or of another format is refused with a {@link
 * BadInputException} that says which.
 *
 * <pre>{@code
 * StoredFormat format = new StoredFormat("my-counts", 1);
 * format.write(file, out -> out.writeInts(counts));
 * int[] again = format.read(file, StoredInput::readInts);
 * }</pre>
 *
 * <p>A file holds, little-endian: the magic number {@code BRAVO\0\r\n}, the format's name in 16 bytes, its version
 * (int), a checksum (int), the body's length (long), and the body. The checksum is the body's CRC-32C plus the version
 * minus 1, so that a damaged version number is noticed too.
 *
 * @param name 1 to 16 printable ASCII characters
 * @param version the version that is written, from 1 to 127
 * @param oldest the first version that is read; a parser tells them apart by {@link StoredInput#version}
 */
public record StoredFormat(String name, int version, int oldest) {
    static final int HEADER_BYTES = 40;
    private static final long MAGIC = 0x0a0d004f56415242L;
    private static final int NAME_BYTES = 16;
    private static final int LAST_VERSION = 127;
    private static final int READ_AT_ONCE = 1 << 18;
    private static final int PAGE_BYTES = 1 << 12;

    /** Refuses a name or versions that a file cannot hold. */
    public StoredFormat {
        if (name.length() > NAME_BYTES || !name.matches("[ -~]+")) {
            throw new IllegalArgumentException(
                    "a format's name is 1 to 16 printable ASCII characters, not '" + name + "'");
        }
        if (oldest < 1 || oldest > version || version > LAST_VERSION) {
            throw new IllegalArgumentException(
                    "a format's versions rise from 1 to at most 127, not from " + oldest + " to " + version);
        }
    }

    /** A format of which only one version is read: a first version, or a cache's. */
    public StoredFormat(String name, int version) {
        this(name, version, version);
    }

    /** Writes a file's body. */
    public interface Body {
        /** Writes the whole body. */
        void write(StoredOutput out) throws IOException;
    }

    /** Reads a file's body. */
    public interface Parser<T> {
        /** Reads the values in the order in which they were written. */
        T read(StoredInput in) throws IOException;
    }

    /** Writes a file, whole or not at all. */
    public void write(Path file, Body body) throws IOException {
        write(file, body, false);
    }

    /** Writes a file so that a power cut leaves the old one or the new one, and returns once the new one is safe. */
    public void writeDurably(Path file, Body body) throws IOException {
        write(file, body, true);
        FileReplacement.sync(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    private void write(Path file, Body body, boolean sync) throws IOException {
        FileReplacement.writeFile(file, temporary -> {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                StoredOutput out = new StoredOutput(channel.position(HEADER_BYTES));
                body.write(out);
                int checksum = out.finish() + version - 1;
                ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
                header.putLong(MAGIC).put(paddedName()).putInt(version).putInt(checksum);
                channel.write(header.putLong(channel.position() - HEADER_BYTES).flip(), 0);
                if (sync) {
                    channel.force(true);
                }
            }
        });
    }

    /** Verifies a file's checksum, and then parses it. The tables that the parser maps stay valid afterwards. */
    public <T> T read(Path file, Parser<T> parser) throws IOException {
        return read(file, true, parser);
    }

    /**
     * Parses a file without verifying its checksum, so that a large one opens at once. Only its header and size are
     * checked: the format needs checksums of its own for the parts that are used.
     */
    public <T> T readUnchecked(Path file, Parser<T> parser) throws IOException {
        return read(file, false, parser);
    }

    private <T> T read(Path file, boolean checkBody, Parser<T> parser) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw StoredFileErrors.missing(file);
        }
        try (FileChannel channel = FileChannel.open(file)) {
            Header header = readHeader(file, channel);
            int bufferBytes = (int) Math.min(channel.size(), checkBody ? READ_AT_ONCE : PAGE_BYTES);
            long length = channel.size() - HEADER_BYTES;
            boolean sound = (!checkBody && length == header.length())
                    || checksum(channel, bufferBytes) + header.version() - 1 == header.checksum();
            if (!sound && length < header.length()) {
                throw StoredFileErrors.cutShort(file);
            }
            if (!sound || length != header.length()) {
                throw StoredFileErrors.corrupt(file, sound ? "its length is wrong" : "its checksum is wrong");
            }
            return parser.read(new StoredInput(file, channel.position(HEADER_BYTES), bufferBytes, header.version()));
        }
    }

    private record Header(int version, int checksum, long length) {}

    private Header readHeader(Path file, FileChannel channel) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        if (channel.read(bytes) < HEADER_BYTES) {
            throw StoredFileErrors.cutShort(file);
        }
        byte[] storedName = new byte[NAME_BYTES];
        long magic = bytes.flip().getLong();
        Header header = new Header(bytes.get(storedName).getInt(), bytes.getInt(), bytes.getLong());
        if (magic != MAGIC || !Arrays.equals(storedName, paddedName())) {
            throw new BadInputException(
                    file + " is not in the format '" + name + "', or its start is corrupt; check the path");
        }
        if (header.version() < 1 || header.version() > LAST_VERSION) {
            throw StoredFileErrors.corrupt(file, "no format has its version");
        }
        if (header.version() > version) {
            throw StoredFileErrors.tooNew(file, header.version(), version);
        }
        if (header.version() < oldest) {
            throw StoredFileErrors.tooOld(file, header.version(), oldest);
        }
        return header;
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
}
