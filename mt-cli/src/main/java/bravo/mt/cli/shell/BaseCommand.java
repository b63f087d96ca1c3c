package bravo.mt.cli.shell;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.support.TemporaryPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The base of every command: the number of threads, streams for results and progress, and the reporting of errors. */
public abstract class BaseCommand {
    protected final Output out = new Output();
    private StatusOutput status = new StatusOutput(OutputStream.nullOutputStream());
    private InputStream in = InputStream.nullInputStream();

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 100,
            converter = PositiveNumber.class,
            description = "How many threads to use (default: one a core). Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--debug", order = 101, description = "Show a failure's stack trace.")
    private boolean debug;

    /** Does the command's work. */
    protected abstract void run() throws IOException;

    protected final InputStream standardInput() {
        return in;
    }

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

    /** Refuses to write files, whose names the command has derived from a flag, in the place of an input. */
    protected final void requireNotInputs(List<Path> outputs) throws IOException {
        for (Path output : outputs) {
            new CommandFiles(command).requireNotInput(output);
        }
    }

    /** Writes pairs to a file, or to two with the path as their prefix, and returns the files. */
    protected final List<Path> writeCorpus(Corpora corpora, Pairs pairs, LanguagePair languages, Path path)
            throws IOException {
        requireNotInputs(corpora.filesFor(languages, path));
        return corpora.write(pairs, languages, path);
    }

    /** Runs the command, whose flags have been parsed, and returns its exit status. */
    public final int execute(StandardStreams streams) {
        in = streams.in();
        out.connect(streams.out());
        status = new StatusOutput(streams.err());
        try {
            try (out) {
                new CommandFiles(command).check();
                PluginFolders.reportTo(job(), command);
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
