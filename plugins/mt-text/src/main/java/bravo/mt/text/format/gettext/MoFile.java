package bravo.mt.text.format.gettext;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.io.DeclaredText;
import bravo.mt.io.FileHead;
import bravo.mt.io.po.PoMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Reads a compiled gettext catalog, in either byte order. Its offsets point anywhere in it, so it is read into memory.
 */
final class MoFile {
    private static final int MAGIC = 0x950412de;
    private static final int MAX_BYTES = 1 << 27;

    // The byte offsets of the header's fields.
    private static final int REVISION = 4;
    private static final int COUNT = 8;
    private static final int ORIGINALS = 12;
    private static final int TRANSLATIONS = 16;
    private static final int MACROS = 32;
    private static final int DEPENDENT_COUNT = 36;
    private static final int DEPENDENT_ORIGINALS = 40;
    private static final int DEPENDENT_TRANSLATIONS = 44;

    private final InputFile file;
    private final ByteBuffer data;
    private final List<PoMessage> messages = new ArrayList<>();
    private Charset charset;
    private long copied;

    private MoFile(InputFile file, byte[] bytes) {
        this.file = file;
        data = ByteBuffer.wrap(bytes);
        data.order(data.getInt(0) == MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        charset = file.encoding().orElse(StandardCharsets.UTF_8);
    }

    static boolean hasMagic(byte[] head) {
        int first = head.length < Integer.BYTES ? 0 : ByteBuffer.wrap(head).getInt();
        return first == MAGIC || first == Integer.reverseBytes(MAGIC);
    }

    static List<PoMessage> messages(InputFile file) throws IOException {
        try (InputStream in = file.bytes()) {
            byte[] bytes = in.readNBytes(MAX_BYTES);
            if (!hasMagic(bytes) || in.read() >= 0) {
                throw new BadInputException(file + " is no MO file, or is over 128 MB; give its PO file");
            }
            return new MoFile(file, bytes).read();
        } catch (IndexOutOfBoundsException e) {
            throw new BadInputException(file + " is cut short or corrupt; copy or compile it again", e);
        }
    }

    private List<PoMessage> read() {
        for (int i = 0; i < data.getInt(COUNT); i++) {
            add(string(ORIGINALS, i), string(TRANSLATIONS, i));
        }
        if ((data.getInt(REVISION) & 0xffff) > 0) {
            for (int i = 0; i < data.getInt(DEPENDENT_COUNT); i++) {
                add(dependent(DEPENDENT_ORIGINALS, i), dependent(DEPENDENT_TRANSLATIONS, i));
            }
        }
        return messages;
    }

    private void add(byte[] original, byte[] translation) {
        int number = messages.size() + 1;
        if (original.length == 0 && translation.length > 0) {
            charset = DeclaredText.charset(file, translation, PoMessage.CHARSET);
        }
        String key = DeclaredText.decode(original, charset, file, number);
        int context = key.indexOf('\u0004');
        String forms = DeclaredText.decode(translation, charset, file, number);
        messages.add(new PoMessage(context >= 0, split(key.substring(context + 1)), split(forms), false, number));
    }

    private static List<String> split(String forms) {
        return List.of(forms.split("\0", -1));
    }

    private byte[] string(int table, int index) {
        int entry = data.getInt(table) + 8 * index;
        return copy(data.getInt(entry + 4), data.getInt(entry));
    }

    /** A string that depends on the system: runs of text, each followed by a macro such as {@code <PRIu64>}. */
    private byte[] dependent(int table, int index) {
        int entry = data.getInt(data.getInt(table) + 4 * index);
        int start = data.getInt(entry);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int run = entry + 4; ; run += 8) {
            int length = data.getInt(run);
            int macro = data.getInt(run + 4);
            text.writeBytes(copy(start, macro == -1 ? length - 1 : length));
            if (macro == -1) {
                return text.toByteArray();
            }
            start += length;
            String name = FileHead.text(string(MACROS, macro));
            text.writeBytes((name.equals("I") ? name : "<" + name + ">").getBytes(StandardCharsets.US_ASCII));
        }
    }

    /**
     * Copies a range of the file. If the ranges add up to more than 16 times its size, the file is taken as corrupt.
     */
    private byte[] copy(int start, int length) {
        Objects.checkFromIndexSize(start, length, data.limit());
        // Empty ranges count as one byte, so that a file with very many of them also reaches the limit.
        copied += length + 1;
        Objects.checkIndex(copied, 16L * data.limit());
        return Arrays.copyOfRange(data.array(), start, start + length);
    }
}
