package bravo.mt.cli.stored;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** What may befall a stored file, and the words that its refusal must have. */
enum Damage {
    CUT("cut short"),
    FLIPPED("corrupt"),
    NEWER("too new");

    private static final int LATER_VERSION = 99;
    private static final int CHECKED_IN_LOG = 28;

    final String words;

    Damage(String words) {
        this.words = words;
    }

    /** Replaces the file, so that no hard link to it and no mapping of it is touched. */
    void apply(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        byte[] damaged =
                switch (this) {
                    case CUT -> Arrays.copyOf(bytes, bytes.length * 3 / 4);
                    case FLIPPED -> flipped(bytes);
                    case NEWER -> newer(bytes);
                };
        Files.delete(file);
        Files.write(file, damaged);
    }

    private static byte[] flipped(byte[] bytes) {
        bytes[bytes.length * 7 / 8] ^= 1;
        return bytes;
    }

    private static byte[] newer(byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        if (text.startsWith("BRAVOLOG")) {
            bytes[Formats.VERSION_IN_LOG] = LATER_VERSION;
            CRC32C checksum = new CRC32C();
            checksum.update(bytes, 0, CHECKED_IN_LOG);
            ByteBuffer.wrap(bytes).putInt(CHECKED_IN_LOG, (int) checksum.getValue());
        } else if (text.startsWith("BRAVO")) {
            bytes[Formats.VERSION_IN_FRAME] = LATER_VERSION;
        } else {
            return text.replaceFirst("\\d+", String.valueOf(LATER_VERSION)).getBytes(ISO_8859_1);
        }
        return bytes;
    }
}
