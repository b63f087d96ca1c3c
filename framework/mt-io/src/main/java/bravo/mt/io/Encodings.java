package bravo.mt.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds an encoding by its name, and a form of Unicode by a text's first bytes. */
public final class Encodings {
    private static final int HEAD_BYTES = 1 << 13;
    private static final int TAR_MAGIC_AT = 257;

    private Encodings() {}

    /** The encoding that a user names, in a flag or a setting. */
    public static Charset named(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "no encoding is called '" + name + "'; use a name such as UTF-8, windows-1251 or Shift_JIS", e);
        }
    }

    /**
     * The encoding that the user gave or that the start of a stream shows; null if only the lines can tell UTF-8 from a
     * code page. The stream is left at its start.
     */
    static @Nullable Charset of(BufferedInputStream in, String name, @Nullable Charset given) throws IOException {
        byte[] head = head(in);
        if (holds(head, TAR_MAGIC_AT, 'u', 's', 't', 'a', 'r') && head[TAR_MAGIC_AT - 1] == 0) {
            throw new BadInputException(name + " is a tar archive; unpack it and name the files in it");
        }
        Charset shown = shownBy(head);
        // The names UTF-16 and UTF-32 leave the order of the bytes open.
        return given == null || (shown != null && shown.name().startsWith(given.name())) ? shown : given;
    }

    /** The form of Unicode that a text's first bytes show by a byte order mark or by their zero bytes, if any. */
    public static @Nullable Charset shownBy(byte[] head) {
        Charset marked = marked(head);
        return marked == null ? unmarked(head) : marked;
    }

    /** The bytes available so far. It blocks only for a byte order mark (4 bytes), and never past a line end. */
    private static byte[] head(BufferedInputStream in) throws IOException {
        byte[] head = new byte[HEAD_BYTES];
        int size = 0;
        in.mark(HEAD_BYTES);
        while (size == 0 || (size < 4 && head[size - 1] != '\n') || (size < HEAD_BYTES && in.available() > 0)) {
            int count = in.read(head, size, HEAD_BYTES - size);
            if (count < 0) {
                break;
            }
            size += count;
        }
        in.reset();
        return Arrays.copyOf(head, size);
    }

    private static @Nullable Charset marked(byte[] head) {
        if (holds(head, 0, 0xff, 0xfe)) {
            return holds(head, 2, 0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if (holds(head, 0, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        if (holds(head, 0, 0xfe, 0xff)) {
            return UTF_16BE;
        }
        return holds(head, 0, 0xef, 0xbb, 0xbf) ? UTF_8 : null;
    }

    /** UTF-16 and UTF-32 are recognized by the zero bytes in its spaces and line ends, in whatever script it is. */
    private static @Nullable Charset unmarked(byte[] head) {
        ByteBuffer little = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer big = ByteBuffer.wrap(head);
        if (isUtf32(little) || isUtf32(big)) {
            return Charset.forName(isUtf32(little) ? "UTF-32LE" : "UTF-32BE");
        }
        int inLittle = units(little, '~');
        int inBig = units(big, '~');
        int ascii = Math.max(inLittle, inBig);
        int units = head.length / 2;
        // Chinese has little ASCII, but read as UTF-8 it is full of faults; a stray zero in UTF-8 has neither sign.
        boolean wide = ascii > 0 && ((ascii * 16 > units && (ascii > 1 || units < 3)) || faults(head) * 3 > units);
        // White space shows the byte order better than letters do: the common U+4E00, byte-swapped, is an N.
        int spaces = units(little, ' ') - units(big, ' ');
        return !wide ? null : (spaces == 0 ? inLittle >= inBig : spaces > 0) ? UTF_16LE : UTF_16BE;
    }

    /** Some unit must be half zeros, since a letter and a line feed in UTF-16 also make a valid code point. */
    private static boolean isUtf32(ByteBuffer head) {
        boolean anyNarrow = false;
        for (int i = 0; i + 4 <= head.limit(); i += 4) {
            if (head.getInt(i) <= 0 || head.getInt(i) > Character.MAX_CODE_POINT) {
                return false;
            }
            anyNarrow |= Character.isBmpCodePoint(head.getInt(i));
        }
        return anyNarrow;
    }

    /** How many 16-bit units lie between the tab and some character of ASCII. */
    private static int units(ByteBuffer head, char highest) {
        int count = 0;
        for (int i = 0; i + 2 <= head.limit(); i += 2) {
            char unit = head.getChar(i);
            count += unit >= '\t' && unit <= highest ? 1 : 0;
        }
        return count;
    }

    /** How many times some bytes fail to be UTF-8. */
    static int faults(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += text.charAt(i) == '\uFFFD' ? 1 : 0;
        }
        return count;
    }

    private static boolean holds(byte[] head, int at, int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (at + i >= head.length || (head[at + i] & 0xff) != bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
