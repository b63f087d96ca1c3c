package bravo.mt.cli.eval;

import bravo.mt.api.BadInputException;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.report.judge.VerdictLocations;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on the outputs of some systems and their verdicts. */
abstract class VerdictReadingCommand extends TextCommand {
    @Mixin
    private SystemOptions named;

    @Option(
            names = "--verdicts",
            paramLabel = "FILE",
            description = "The store (default: bravo.verdicts beside the first run, or else in this folder or runs/).")
    private @Nullable Path verdicts;

    final boolean namesSystems() {
        return !named.paths().isEmpty();
    }

    final List<SystemOutput> systems() throws IOException {
        refuse(named.lackSource(), "a verdict belongs to a source sentence; name the input with --source");
        return named.read(encoding(), job());
    }

    final VerdictStore store(List<SystemOutput> systems) {
        return verdicts == null ? VerdictLocations.forSystems(systems) : new VerdictStore(verdicts);
    }

    /** The verdicts of a store or a TSV, which must be there. */
    final Verdicts verdicts(List<SystemOutput> systems) throws IOException {
        Path file = store(systems).file();
        if (!Files.exists(file)) {
            throw new BadInputException(
                    file + " does not exist; give verdicts with 'bravo judge', or name them with --verdicts");
        }
        return Verdicts.read(textFile(file));
    }
}
