package bravo.mt.io;

import bravo.mt.api.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file that is only in memory. Its name is for messages, and is never a path. */
public final class InMemoryFile implements InputFile {
    private final String name;
    private final byte[] content;
    private final @Nullable Charset encoding;

    public InMemoryFile(String name, byte[] content, @Nullable Charset encoding) {
        this.name = name.replaceAll("\\p{Cc}", "?");
        this.content = content;
        this.encoding = encoding;
    }

    @Override
    public Path path() {
        throw new UnsupportedOperationException(name + " is not on disk");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream bytes() {
        return new ByteArrayInputStream(content);
    }

    @Override
    public Stream<String> lines() throws IOException {
        return new LineReader(bytes(), name, encoding).lines();
    }

    @Override
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    @Override
    public String toString() {
        return name;
    }
}
