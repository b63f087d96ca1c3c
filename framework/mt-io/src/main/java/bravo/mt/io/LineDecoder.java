package bravo.mt.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the lines that are not ASCII. If the encoding is not known, the first of them settles whether it is UTF-8 or
 * Windows-1252, and a later line in the other is an error, so that encodings are never mixed silently.
 */
final class LineDecoder {
    private static final String NAME_IT = "name the encoding with --encoding (in an experiment, 'encoding')";

    private final RawLines raw;
    private final Consumer<String> faults;
    private final CharsetDecoder strict = UTF_8.newDecoder();
    private @Nullable Charset encoding;
    private boolean western;

    /** The lines are in UTF-8 if their encoding is known, as they have been through a {@link Transcoder}. */
    LineDecoder(RawLines raw, @Nullable Charset encoding, Consumer<String> faults) {
        this.raw = raw;
        this.encoding = encoding;
        this.faults = faults;
    }

    /** Whether the current line is UTF-8 below U+0300, where the combining accents start, and so needs no work. */
    boolean isPlainLatin() {
        if (western || encoding == null) {
            return false;
        }
        byte[] line = raw.buffer;
        int to = raw.to;
        for (int i = raw.from; i < to; i++) {
            int lead = line[i] & 0xff;
            if (lead >= 0x80 && (lead < 0xc2 || lead >= 0xcc || ++i == to || (line[i] & 0xc0) != 0x80)) {
                return false;
            }
        }
        return true;
    }

    /** The current line; after a decoding error, with U+FFFD for the bad bytes. */
    String decode() throws IOException {
        String utf8 = asUtf8();
        if (encoding == null) {
            settle(utf8);
        }
        if (western) {
            return asWestern(utf8);
        }
        if (utf8 != null) {
            return utf8;
        }
        faults.accept(
                encoding == null
                        ? "the text is neither UTF-8 nor Western European; save it as UTF-8, or " + NAME_IT
                                + ", such as windows-1250, windows-1251 or Shift_JIS"
                        : "the line has a byte that is not " + encoding + "; mend the line, or " + NAME_IT);
        return as(UTF_8);
    }

    private void settle(@Nullable String utf8) throws IOException {
        if (utf8 != null && Windows1252Detector.isSurelyUtf8(utf8)) {
            encoding = UTF_8;
            return;
        }
        byte[] ahead = raw.ahead();
        long beyondAscii =
                new String(ahead, UTF_8).chars().filter(c -> c >= 0x80).count();
        if (Encodings.faults(ahead) * 2L <= beyondAscii) {
            encoding = UTF_8;
        } else if (Windows1252Detector.isLikely(new String(ahead, Windows1252Detector.CHARSET))) {
            encoding = Windows1252Detector.CHARSET;
            western = true;
        }
    }

    private String asWestern(@Nullable String utf8) {
        if (utf8 != null && Windows1252Detector.isSurelyUtf8(utf8)) {
            faults.accept("the line is UTF-8, but an earlier one is not; save the whole file in one encoding, or "
                    + "find that line with --encoding UTF-8");
            return utf8;
        }
        String text = as(Windows1252Detector.CHARSET);
        if (Windows1252Detector.excludes(text)) {
            faults.accept("the line is not Windows-1252, as the earlier ones seem to be; " + NAME_IT);
        }
        return text;
    }

    private String as(Charset charset) {
        return new String(raw.buffer, raw.from, raw.to - raw.from, charset);
    }

    private @Nullable String asUtf8() {
        try {
            return strict.decode(ByteBuffer.wrap(raw.buffer, raw.from, raw.to - raw.from))
                    .toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
