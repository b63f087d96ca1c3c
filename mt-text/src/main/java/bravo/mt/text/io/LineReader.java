package bravo.mt.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines of UTF-8, gzipped or not. A line ends at LF or CRLF and nowhere else, so that two files stay in step. It
 * comes without a byte-order mark and with its accents composed, as a string or, for speed, as bytes.
 */
public final class LineReader implements Closeable {
    private static final int MAX_LINE_BYTES = 1 << 26;

    private final String name;
    private final InputStream in;
    private final CharsetDecoder decoder = UTF_8.newDecoder();

    /** What has been read and not yet handed out is {@code buffer[position..limit)}. */
    private byte[] buffer = new byte[1 << 16];

    private int position;
    private int limit;
    private boolean drained;

    private byte[] line = buffer;
    private int from;
    private int to;
    private long number;

    /** Reads a stream, which errors call by the name given. */
    public LineReader(InputStream stream, String name) throws IOException {
        this.name = name;
        BufferedInputStream buffered = new BufferedInputStream(stream);
        buffered.mark(2);
        boolean gzipped = buffered.read() == 0x1f && buffered.read() == 0x8b;
        buffered.reset();
        try {
            in = gzipped ? new GZIPInputStream(buffered, 1 << 16) : buffered;
        } catch (EOFException | ZipException e) {
            buffered.close();
            throw damaged(e);
        }
    }

    /** Moves to the next line; false at the end. */
    public boolean next() throws IOException {
        int end = position;
        int highBits = 0;
        while (true) {
            while (end < limit && buffer[end] != '\n') {
                highBits |= buffer[end++];
            }
            if (end < limit || drained) {
                break;
            }
            end -= position;
            fill();
        }
        if (position == limit) {
            return false;
        }
        number++;
        line = buffer;
        from = position;
        to = end > from && buffer[end - 1] == '\r' ? end - 1 : end;
        position = Math.min(end + 1, limit);
        if (highBits < 0 && !isPlainLatin()) {
            normalize();
        }
        return true;
    }

    /** The line in hand. */
    public String line() {
        return new String(line, from, to - from, UTF_8);
    }

    /** An array that holds the line's UTF-8 between {@link #from()} and {@link #to()}, until the next line is read. */
    public byte[] bytes() {
        return line;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    /** A fault in the line in hand. */
    public BadInputException error(String message) {
        return BadInputException.at(name, number, message);
    }

    /** The remaining lines. Closing the stream closes the reader. */
    public Stream<String> lines() {
        return Stream.generate(this::nextOrNull).takeWhile(Objects::nonNull).onClose(() -> {
            try {
                close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private @Nullable String nextOrNull() {
        try {
            return next() ? line() : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill() throws IOException {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        if (limit == MAX_LINE_BYTES) {
            throw BadInputException.at(name, number + 1, "the line is longer than 64 MB; put one sentence on a line");
        }
        if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, limit * 2);
        }
        try {
            int count = in.read(buffer, limit, buffer.length - limit);
            drained = count < 0;
            limit += Math.max(count, 0);
        } catch (EOFException | ZipException e) {
            throw damaged(e);
        }
    }

    /** Whether the line is valid UTF-8 below U+0300, where the combining accents start, and so is composed already. */
    private boolean isPlainLatin() {
        for (int i = from; i < to; i++) {
            int lead = line[i] & 0xff;
            if (lead >= 0x80 && (lead < 0xc2 || lead >= 0xcc || ++i == to || (line[i] & 0xc0) != 0x80)) {
                return false;
            }
        }
        return true;
    }

    private void normalize() {
        try {
            String text = decoder.decode(ByteBuffer.wrap(line, from, to - from)).toString();
            String bare = number == 1 && text.startsWith("\uFEFF") ? text.substring(1) : text;
            line = Normalizer.normalize(bare, Normalizer.Form.NFC).getBytes(UTF_8);
            from = 0;
            to = line.length;
        } catch (CharacterCodingException e) {
            throw error("the line is not UTF-8; save the file as UTF-8");
        }
    }

    private BadInputException damaged(IOException cause) {
        return new BadInputException(name + " is cut short or corrupt; copy or compress it again", cause);
    }
}
