package bravo.mt.text.io;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A user's text file, compressed or not. */
public record TextFile(Path path) implements InputFile {
    /** Opens the file at its first line. */
    public LineReader open() throws IOException {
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
        return new LineReader(new FileInputStream(path.toFile()), path.toString());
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
}
