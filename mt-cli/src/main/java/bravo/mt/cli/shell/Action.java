package bravo.mt.cli.shell;

import bravo.mt.api.Job;
import java.io.IOException;
import java.util.concurrent.Callable;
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

    @Override
    public final Integer call() {
        try {
            try (out) {
                run();
            }
            return 0;
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
            return Failures.report(e, debug, status);
        }
    }
}
