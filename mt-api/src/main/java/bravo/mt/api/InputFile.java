package bravo.mt.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A user's text file. Bravo finds it, decompresses and decodes it, and reruns a step when its content changes. */
public interface InputFile {
    /** Where the file is. */
    Path path();

    /** The lines, without their ends. The caller closes the stream. */
    Stream<String> lines() throws IOException;

    /** The decompressed bytes, for a format that declares its own encoding or is binary. The caller closes them. */
    default InputStream bytes() throws IOException {
        return Files.newInputStream(path());
    }

    /** The name without its folder and its compression's ending, such as {@code a.tmx} for {@code data/a.tmx.gz}. */
    default String name() {
        return String.valueOf(path().getFileName());
    }

    /** The encoding that the user gave, which overrides what the file shows or declares. */
    default Optional<Charset> encoding() {
        return Optional.empty();
    }

    /** The files in a zip archive, by name. Any other file is its own only entry. */
    default List<InputFile> entries() throws IOException {
        return List.of(this);
    }
}
