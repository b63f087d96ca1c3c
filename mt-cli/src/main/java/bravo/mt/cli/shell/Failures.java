package bravo.mt.cli.shell;

import static java.util.Objects.requireNonNull;

import bravo.mt.api.BadInputException;
import bravo.mt.config.plugin.PluginFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;

/** Turns a failure into one message and an exit status. */
public final class Failures {
    private static final int BAD_INPUT = 2;
    private static final int OTHER = 1;

    private Failures() {}

    /** Reports a mistake on the command line. */
    public static int reportUsage(CommandLine.ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (arguments.length == 0) {
            command.usage(err);
            return BAD_INPUT;
        }
        err.println("bravo: " + mistake.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    static int report(Throwable failure, boolean debug, StatusOutput status) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof PipeStream.ClosedException) {
            // The reader has closed the pipe, as 'head' does. That is no failure.
            return 0;
        }
        status.line("bravo: " + explain(requireNonNull(cause)));
        if (debug) {
            status.stackTrace(failure);
        }
        boolean wrongPath = cause instanceof NoSuchFileException
                || cause instanceof AccessDeniedException
                || cause instanceof FileAlreadyExistsException;
        return cause instanceof BadInputException || wrongPath ? BAD_INPUT : OTHER;
    }

    /** Bad input and a full heap are not blamed on the plugin that happened to be running. */
    private static String explain(Throwable cause) {
        if (cause instanceof BadInputException || cause instanceof OutOfMemoryError) {
            return describe(cause);
        }
        return PluginFailure.of(cause)
                .map(failure -> cause instanceof IOException
                        ? failure.plugin() + " failed: " + describe(cause)
                        : failure.message())
                .orElseGet(() -> describe(cause));
    }

    private static String describe(Throwable cause) {
        if (cause instanceof BadInputException) {
            return String.valueOf(cause.getMessage());
        }
        if (cause instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "the heap of " + megabytes + " MB is too small; raise it, as in BRAVO_JAVA_OPTS=-Xmx"
                    + Math.max(2, megabytes / 512 + 1) + "g";
        }
        if (cause instanceof NoSuchFileException e) {
            return e.getFile() + " does not exist; check the path";
        }
        if (cause instanceof AccessDeniedException e) {
            return e.getFile() + " may not be read or written; check its permissions, or choose another path";
        }
        if (cause instanceof FileAlreadyExistsException e) {
            return e.getFile() + " is in the way of a folder; move it, or choose another path";
        }
        if (cause instanceof IOException) {
            return "cannot read or write: " + cause.getMessage() + "; check the path and the free space";
        }
        return cause + "; this is a fault in Bravo or in a plugin, and --debug shows where";
    }
}
