package bravo.mt.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;

/** Standard error: lines that stay and, on a terminal, a last line that is redrawn. */
final class StatusOutput {
    private static final String ERASE = "\r\033[K";

    private final PrintStream stream;

    /** The launcher sets this property, since Java cannot tell whether standard error alone is a terminal. */
    private final boolean terminal = Boolean.getBoolean("bravo.terminal");

    StatusOutput(OutputStream standardError) {
        stream = new PrintStream(standardError, true, UTF_8);
    }

    void stackTrace(Throwable failure) {
        failure.printStackTrace(stream);
    }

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
