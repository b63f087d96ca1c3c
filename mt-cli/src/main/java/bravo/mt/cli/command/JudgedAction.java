package bravo.mt.cli.command;

import bravo.mt.api.BadInputException;
import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.judge.Stores;
import bravo.mt.pipeline.output.Mismatches;
import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.pipeline.output.SystemOutputs;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on the outputs of some systems and their verdicts. */
abstract class JudgedAction extends TextAction {
    @Parameters(paramLabel = "RUN", description = "A run folder, a sweep's folder, or a file of output.")
    private List<Path> runs = new ArrayList<>();

    @Option(names = "--hyp", paramLabel = "FILE", arity = "1..*", description = "Any system's output; may be repeated.")
    private List<Path> hypotheses = new ArrayList<>();

    @Option(names = "--source", paramLabel = "FILE", description = "The input (default: the first run's).")
    private @Nullable Path source;

    @Option(names = "--ref", paramLabel = "FILE", description = "A reference; may be repeated (default: the runs').")
    private List<Path> references = new ArrayList<>();

    @Option(
            names = "--verdicts",
            paramLabel = "FILE",
            description = "The store (default: bravo.verdicts beside the first run, or else in this folder).")
    private @Nullable Path verdicts;

    final boolean namesSystems() {
        return !runs.isEmpty() || !hypotheses.isEmpty();
    }

    final List<SystemOutput> systems() throws IOException {
        if (!namesSystems()) {
            throw new BadInputException("name a run folder, or files with --source, --hyp and --ref");
        }
        List<Path> paths = Stream.concat(runs.stream(), hypotheses.stream()).toList();
        if (source == null && paths.stream().allMatch(Files::isRegularFile)) {
            throw new BadInputException("a verdict belongs to a source sentence; name the input with --source");
        }
        List<SystemOutput> systems = SystemOutputs.read(paths, source, references, encoding());
        systems.forEach(system -> Mismatches.warn(system.name(), system.segments(), job()));
        return systems;
    }

    final VerdictStore store(List<SystemOutput> systems) {
        return verdicts == null ? Stores.forSystems(systems) : new VerdictStore(verdicts);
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
