package bravo.mt.io;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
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
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, compressed or not.
 *
 * @param charset the encoding that the user gave, or null to find it from the bytes
 * @param entry the file's name inside the zip archive at {@code path}, or null for the whole file
 */
public record TextFile(
        Path path, @Nullable Charset charset, @Nullable String entry) implements InputFile {
    private static final int NAMED_ENTRIES = 5;

    public TextFile(Path path) {
        this(path, null, null);
    }

    public TextFile(Path path, @Nullable Charset charset) {
        this(path, charset, null);
    }

    /** Opens the file at its first line. */
    public LineReader open() throws IOException {
        return new LineReader(bytes(), toString(), charset);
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
        if (entry != null || Zip.isArchive(path)) {
            return Zip.entry(path, entry == null ? onlyEntry() : entry, toString());
        }
        // Unlike Files.newInputStream, this also reads a named pipe, such as a shell's <(command).
        return DecompressedStream.of(new FileInputStream(path.toFile()), toString());
    }

    @Override
    public String name() {
        String name = entry == null ? String.valueOf(path.getFileName()) : entry.substring(entry.lastIndexOf('/') + 1);
        return name.replaceFirst("(?i)(\\.(gz|gzip|bz2|xz|zst|zstd|zip)){1,3}$", "");
    }

    @Override
    public Optional<Charset> encoding() {
        return Optional.ofNullable(charset);
    }

    @Override
    public List<InputFile> entries() throws IOException {
        if (entry != null || !Zip.isArchive(path)) {
            return List.of(this);
        }
        return Zip.names(path).stream()
                .<InputFile>map(name -> new TextFile(path, charset, name))
                .toList();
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

    private String onlyEntry() throws IOException {
        List<String> names = Zip.names(path);
        if (names.size() > 1) {
            String some = String.join(", ", names.subList(0, Math.min(names.size(), NAMED_ENTRIES)));
            throw new BadInputException(
                    path + " is a zip of " + names.size() + " files, among them " + some + "; unzip it and name one");
        }
        return names.get(0);
    }
}
