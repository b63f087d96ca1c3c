package bravo.mt.documents;

import bravo.mt.api.InputFile;
import bravo.mt.io.DeclaredText;
import bravo.mt.io.LineReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file that is only in memory. Its name is for messages, and is never a path. */
public final class HeldFile implements InputFile {
    private final String name;
    private final byte[] content;
    private final @Nullable Charset given;

    public HeldFile(String name, byte[] content, @Nullable Charset given) {
        this.name = name.replaceAll("\\p{Cc}", "?");
        this.content = content;
        this.given = given;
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
        return new LineReader(bytes(), name, given).lines();
    }

    @Override
    public Optional<Charset> encoding() {
        return Optional.ofNullable(given);
    }

    /** The text of a file that declares its charset as the first group of a pattern. */
    public String text(Pattern declaration) throws IOException {
        try (Reader reader = new DeclaredText(this, declaration)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }

    /** The first line end in a text. */
    public static String lineEnd(String text) {
        Matcher end = Pattern.compile("\r\n|\n|\r").matcher(text);
        return end.find() ? end.group() : "\n";
    }

    public byte[] content() {
        return content;
    }

    @Override
    public String toString() {
        return name;
    }
}
