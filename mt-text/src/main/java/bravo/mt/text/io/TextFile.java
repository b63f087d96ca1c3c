package bravo.mt.text.io;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, compressed or not.
 *
 * @param charset the encoding that the user gave, or null to find it from the bytes
 * @param entry the file's name inside the zip archive at {@code path}, or null for the whole file
 */
public record TextFile(
        Path path, @Nullable Charset charset, @Nullable String entry) implements InputFile {
    public TextFile(Path path) {
        this(path, null, null);
    }

    public TextFile(Path path, @Nullable Charset charset) {
        this(path, charset, null);
    }

    /** Opens the file at its first line. */
    public LineReader open() throws IOException {
        return new LineReader(bytes(), toString());
    }

    @Override
    public InputStream bytes() throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + " is a folder; name a file in it");
        }
        if (!Files.exists(path)) {
            throw new BadInputException(path + " does not exist; check the path");
        }
        if (!Files.isReadable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        // Unlike Files.newInputStream, this also reads a named pipe, such as a shell's <(command).
        InputStream in = new BufferedInputStream(new FileInputStream(path.toFile()));
        in.mark(2);
        boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzipped ? new GZIPInputStream(in, 1 << 16) : in;
    }

    @Override
    public String name() {
        return String.valueOf(path.getFileName()).replaceFirst("(?i)\\.(gz|bz2|xz|zst|zip)$", "");
    }

    @Override
    public Optional<Charset> encoding() {
        return Optional.ofNullable(charset);
    }

    @Override
    public Stream<String> lines() throws IOException {
        return open().lines();
    }

    /** All lines at once. */
    public List<String> readAll() throws IOException {
        try (Stream<String> lines = lines()) {
            return lines.toList();
        }
    }

    /** What messages call the file. */
    @Override
    public String toString() {
        return entry == null ? path.toString() : path + "/" + entry;
    }
}
