package bravo.mt.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.pipeline.report.Table;
import bravo.mt.pipeline.settings.Trees;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/** Standard output, in UTF-8 whatever the locale. Unlike {@code System.out}, it says when it cannot write. */
public final class Output implements Closeable {
    private final OutputStream stream = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);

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
        line(Trees.json(value));
    }

    /** Writes tables with a blank line between them. */
    public void tables(List<Table> tables) {
        line(tables.stream().map(Table::toText).collect(Collectors.joining("\n\n")));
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
