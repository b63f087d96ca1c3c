package bravo.mt.io;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a file that declares its own charset. A bad byte is refused with its line, however long lines are. */
public final class DeclaredText extends Reader {
    private final InputFile file;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private boolean started;
    private long line = 1;

    /** Opens a file whose declaration is the first group of a pattern. */
    public DeclaredText(InputFile file, Pattern declaration) throws IOException {
        this.file = file;
        try (InputStream start = file.bytes()) {
            decoder = charset(file, start.readNBytes(1 << 16), declaration).newDecoder();
        }
        in = file.bytes();
    }

    /** The whole text of a file whose declaration is the first group of a pattern. */
    public static String readAll(InputFile file, Pattern declaration) throws IOException {
        try (Reader reader = new DeclaredText(file, declaration)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }

    /** The charset that the user gave, else one that the bytes prove, else the declared one, which may be stale. */
    public static Charset charset(InputFile file, byte[] head, Pattern declaration) {
        if (file.encoding().isPresent()) {
            return file.encoding().get();
        }
        Charset shown = Encodings.shownBy(head);
        if (shown != null) {
            return shown;
        }
        Matcher declared = declaration.matcher(FileHead.text(head));
        if (showsUtf8(head) || !declared.find() || declared.group(1).matches("(?i)charset|(us-)?ascii|utf-?(8|16.*)")) {
            return StandardCharsets.UTF_8;
        }
        try {
            Charset charset = Charset.forName(declared.group(1));
            return charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset;
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    file + " declares the unknown charset " + declared.group(1) + "; name one with --encoding", e);
        }
    }

    /** The charset in use. */
    public Charset charset() {
        return decoder.charset();
    }

    /** The text of some bytes that stand at a line of a file. */
    public static String decode(byte[] bytes, Charset charset, InputFile file, long line) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw undecodable(file, line, charset);
        }
    }

    private static BadInputException undecodable(InputFile file, long line, Charset charset) {
        return BadInputException.at(file, line, "the text is not " + charset + "; mend it, or give --encoding");
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (!fill()) {
                return -1;
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean fill() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + count).flip();
        CoderResult result = decoder.decode(bytes, chars.clear(), count == 0);
        chars.flip();
        for (int i = 0; i < chars.limit(); i++) {
            line += chars.get(i) == '\n' ? 1 : 0;
        }
        if (result.isError()) {
            throw undecodable(file, line, decoder.charset());
        }
        if (!started && chars.hasRemaining() && chars.get(0) == '\uFEFF') {
            chars.get();
        }
        started = true;
        return count > 0 || chars.hasRemaining();
    }

    private static boolean showsUtf8(byte[] head) {
        ByteBuffer bytes = ByteBuffer.wrap(head);
        CharBuffer chars = CharBuffer.allocate(head.length);
        return !StandardCharsets.UTF_8.newDecoder().decode(bytes, chars, false).isError()
                && chars.position() < bytes.position();
    }
}
