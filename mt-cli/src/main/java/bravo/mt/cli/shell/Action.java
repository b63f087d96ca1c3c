package bravo.mt.cli.shell;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.support.TemporaryPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command has: threads, somewhere to write results and progress, and one way to fail. */
public abstract class Action implements Callable<Integer> {
    protected final Output out = new Output();
    private final Status status = new Status();

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 100,
            converter = Positive.class,
            description = "How many threads to use (default: one a core). Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--debug", order = 101, description = "Show a failure's stack trace.")
    private boolean debug;

    /** Does the command's work. */
    protected abstract void run() throws IOException;

    /** A job that reports to standard error. */
    protected final Job job() {
        return new ConsoleJob(threads, status);
    }

    /** Refuses a mistake in the flags or the input. */
    protected static void refuse(boolean mistaken, String message) {
        if (mistaken) {
            throw new BadInputException(message);
        }
    }

    /** Refuses to put a result in the place of an input. */
    protected static void requireApart(@Nullable Path written, @Nullable Path read) throws IOException {
        if (written != null && read != null && Files.exists(written) && Files.exists(read)) {
            refuse(
                    Files.isSameFile(written, read),
                    written + " is an input, and would be lost; name another file to write");
        }
    }

    @Override
    public final Integer call() {
        try {
            try (out) {
                run();
            }
            return 0;
        } catch (IOException | RuntimeException | Error e) {
            if (TemporaryPath.isJavaExiting()) {
                // Ctrl+C has taken the command's temporary files away, and the signal sets the exit status.
                return 1;
            }
            return Failures.report(e, debug, status);
        }
    }
}
