package bravo.mt.cli.eval;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.report.output.FormatWarnings;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.report.output.SystemOutputs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that name the outputs of some systems, with their input and references. */
final class SystemOptions {
    @Parameters(paramLabel = "RUN", description = "A run folder, a sweep's folder, or a file of output.")
    private List<Path> runs = new ArrayList<>();

    @Option(names = "--hyp", paramLabel = "FILE", arity = "1..*", description = "Any system's output. May repeat.")
    private List<Path> hypotheses = new ArrayList<>();

    @Option(names = "--ref", paramLabel = "FILE", description = "A reference (default: the runs'). May repeat.")
    private List<Path> references = new ArrayList<>();

    @Option(names = "--source", paramLabel = "FILE", description = "The input (default: the first run's).")
    private @Nullable Path source;

    List<Path> paths() {
        return Stream.concat(runs.stream(), hypotheses.stream()).toList();
    }

    /** Whether there are only files of output, and no input is named for them. */
    boolean lackSource() {
        return source == null && !paths().isEmpty() && paths().stream().allMatch(Files::isRegularFile);
    }

    List<SystemOutput> read(@Nullable Charset encoding, Job job) throws IOException {
        if (paths().isEmpty()) {
            throw new BadInputException("name a run folder, or files with --source, --hyp and --ref");
        }
        List<SystemOutput> systems = SystemOutputs.read(paths(), source, references, encoding);
        systems.forEach(system -> FormatWarnings.warn(system.name(), system.segments(), job));
        return systems;
    }
}
