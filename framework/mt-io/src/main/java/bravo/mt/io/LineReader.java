package bravo.mt.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of text: it streams lines, in whatever compression and encoding they are. A line comes without a
 * byte-order mark and with its accents composed, as a string or, for speed, as bytes of UTF-8.
 */
public final class LineReader implements Closeable {
    private final String name;
    private final RawLines raw;
    private final LineDecoder decoder;
    private @Nullable Job lenient;

    private byte[] line = new byte[0];
    private int from;
    private int to;
    private long number;

    /** Reads a stream, which errors call by the name given. */
    public LineReader(InputStream stream, String name) throws IOException {
        this(stream, name, null);
    }

    /** Reads a stream in the encoding given or, if that is null, in the one that its bytes show. */
    public LineReader(InputStream stream, String name, @Nullable Charset given) throws IOException {
        this.name = name;
        BufferedInputStream in = new BufferedInputStream(DecompressedStream.of(stream, name));
        Charset encoding;
        try {
            encoding = Encodings.of(in, name, given);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
        raw = new RawLines(encoding == null || encoding.equals(UTF_8) ? in : new Transcoder(in, encoding));
        decoder = new LineDecoder(raw, encoding, this::fault);
    }

    /** Makes a bad line a warning. It keeps its place, with U+FFFD for bad bytes, or empty if it is too long. */
    public LineReader lenient(Job job) {
        lenient = job;
        return this;
    }

    /** Moves to the next line; false at the end. */
    public boolean next() throws IOException {
        if (!raw.next()) {
            return false;
        }
        number++;
        if (raw.overlong) {
            fault("the line is longer than " + (RawLines.MAX_LINE_BYTES >> 20) + " MB; put one sentence on a line");
            hold("");
        } else if (raw.ascii || decoder.isPlainLatin()) {
            line = raw.buffer;
            from = raw.from;
            to = raw.to;
        } else {
            // Files that were joined have a byte order mark at the start of each part.
            String text = decoder.decode();
            hold(Normalizer.normalize(text.startsWith("\uFEFF") ? text.substring(1) : text, Normalizer.Form.NFC));
        }
        return true;
    }

    /** The current line. */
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

    /** A fault in the current line. */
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
        raw.close();
    }

    private @Nullable String nextOrNull() {
        try {
            return next() ? line() : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void hold(String text) {
        line = text.getBytes(UTF_8);
        from = 0;
        to = line.length;
    }

    private void fault(String message) {
        if (lenient == null) {
            throw error(message);
        }
        lenient.warn(name + ":" + number + ": " + message);
    }
}
