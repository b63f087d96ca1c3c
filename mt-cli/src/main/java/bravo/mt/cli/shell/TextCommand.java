package bravo.mt.cli.shell;

import bravo.mt.io.LineReader;
import bravo.mt.io.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads text. */
public abstract class TextCommand extends BaseCommand {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 99,
            converter = EncodingName.class,
            description = "The text's encoding, such as windows-1251 (default: found from the bytes).")
    private @Nullable Charset encoding;

    /** The encoding that the user gave, if any. */
    protected final @Nullable Charset encoding() {
        return encoding;
    }

    /** A file, in the encoding that the user gave. */
    protected final TextFile textFile(Path file) {
        return new TextFile(file, encoding);
    }

    /** A file, or standard input if there is none or it is {@code -}. */
    protected final LineReader open(@Nullable Path file) throws IOException {
        return file == null || file.toString().equals("-")
                ? new LineReader(standardInput(), "standard input", encoding)
                : textFile(file).open();
    }
}
