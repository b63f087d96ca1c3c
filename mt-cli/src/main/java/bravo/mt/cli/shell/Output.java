package bravo.mt.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.report.table.TextTable;
import bravo.mt.support.AtomicFiles;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Standard output, in UTF-8 whatever the locale. Unlike {@code System.out}, it says when it cannot write. */
public final class Output implements Closeable {
    private OutputStream stream = OutputStream.nullOutputStream();

    void connect(OutputStream standardOutput) {
        stream = new BufferedOutputStream(new PipeStream(standardOutput), 1 << 16);
    }

    /** Work that writes results. */
    public interface Work {
        void run() throws IOException;
    }

    /** Does some work with its results going to a file, whole or not at all; with no file, to standard output. */
    public void sendTo(@Nullable Path file, Work work) throws IOException {
        if (file == null) {
            work.run();
        } else if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; name a file in it");
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or a device must be written to, not replaced.
            divert(file, work);
        } else {
            AtomicFiles.writeFile(Files.exists(file) ? file.toRealPath() : file, temporary -> divert(temporary, work));
        }
    }

    private void divert(Path file, Work work) throws IOException {
        OutputStream standard = stream;
        try (OutputStream diverted = new BufferedOutputStream(new PipeStream(Files.newOutputStream(file)))) {
            stream = diverted;
            work.run();
        } finally {
            stream = standard;
        }
    }

    /** For code that writes characters, and flushes them itself. */
    public Writer writer() {
        return new OutputStreamWriter(stream, UTF_8);
    }

    public void bytes(byte[] bytes) throws IOException {
        stream.write(bytes);
    }

    public void line(CharSequence text) {
        try {
            stream.write(text.toString().getBytes(UTF_8));
            stream.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a value as one line of JSON. */
    public void json(Object value) {
        line(TreeWriter.json(value));
    }

    /** Writes tables with a blank line between them. */
    public void tables(List<TextTable> tables) {
        line(tables.stream().map(TextTable::toText).collect(Collectors.joining("\n\n")));
    }

    public void flush() {
        try {
            stream.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        flush();
    }
}
