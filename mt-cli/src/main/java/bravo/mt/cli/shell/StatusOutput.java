package bravo.mt.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** Standard error: lines that stay and, on a terminal, a last line that is redrawn. */
final class StatusOutput {
    private static final String ERASE = "\r\033[K";

    private final PrintStream stream = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

    /** The launcher says so, since Java cannot tell whether standard error alone is a terminal. */
    private final boolean terminal = Boolean.getBoolean("bravo.terminal");

    boolean isTerminal() {
        return terminal;
    }

    void line(String text) {
        stream.print((terminal ? ERASE : "") + text + "\n");
    }

    /** Shows a line that the next one replaces. */
    void redraw(String text) {
        stream.print(ERASE + text);
    }
}
