package bravo.mt.cli.eval;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Segment;
import bravo.mt.io.LineReader;
import bravo.mt.io.ParallelFiles;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.report.output.SystemOutputs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that name one system's output, its references and its input: as a run, or as files of lines. */
final class ScoredTexts {
    @Parameters(
            arity = "0..1",
            paramLabel = "RUN",
            description = "A run folder, in place of --hyp, --ref and --source.")
    private @Nullable Path run;

    @Option(names = "--hyp", paramLabel = "FILE", description = "The output (default: standard input).")
    private @Nullable Path hypotheses;

    @Option(names = "--ref", paramLabel = "FILE", description = "A reference. May repeat.")
    private List<Path> references = new ArrayList<>();

    @Option(names = "--source", paramLabel = "FILE", description = "The input, for verdicts and the metric checks.")
    private @Nullable Path source;

    /** Opens a file, or standard input for none. */
    interface Opener {
        LineReader open(@Nullable Path file) throws IOException;
    }

    @Nullable
    Path run() {
        return run;
    }

    boolean nameOutput() {
        return run != null || hypotheses != null;
    }

    List<Segment> read(Opener files, @Nullable Charset encoding, boolean needsReferences) throws IOException {
        if (run == null && needsReferences && references.isEmpty()) {
            throw new BadInputException("there are no references; name them with --ref, or name a run folder");
        }
        return run == null ? readFiles(files, true) : readRun(run, encoding);
    }

    /** The input and the one reference, with an empty output. */
    List<Segment> readToType(Opener files) throws IOException {
        if (source == null || references.size() != 1) {
            throw new BadInputException(
                    "--interactive needs --model, --source and one --ref: the text that is to be typed");
        }
        return readFiles(files, false);
    }

    private List<Segment> readRun(Path folder, @Nullable Charset encoding) throws IOException {
        if (hypotheses != null) {
            throw new BadInputException("both " + folder + " and --hyp name the output; give one of them");
        }
        List<SystemOutput> systems = SystemOutputs.read(List.of(folder), source, references, encoding);
        if (systems.size() > 1) {
            throw new BadInputException(
                    folder + " holds " + systems.size() + " runs; name one of them, or use 'bravo compare'");
        }
        return systems.get(0).segments();
    }

    private List<Segment> readFiles(Opener files, boolean withOutput) throws IOException {
        List<ParallelFiles.Length> lengths = new ArrayList<>();
        List<String> output = withOutput ? lines(files, hypotheses, lengths) : List.of();
        List<List<String>> right = new ArrayList<>();
        for (Path reference : references) {
            right.add(lines(files, reference, lengths));
        }
        List<String> input = source == null ? List.of() : lines(files, source, lengths);
        int count = ParallelFiles.shared(lengths);
        if (count == 0) {
            throw new BadInputException((references.isEmpty() ? "the output" : references.get(0))
                    + " has no lines to score; check the paths");
        }
        return IntStream.range(0, count)
                .mapToObj(line -> new Segment(
                        source == null ? "" : input.get(line),
                        withOutput ? output.get(line) : "",
                        right.stream().map(each -> each.get(line)).toList()))
                .toList();
    }

    private static List<String> lines(Opener files, @Nullable Path file, List<ParallelFiles.Length> lengths)
            throws IOException {
        try (Stream<String> stream = files.open(file).lines()) {
            List<String> lines = stream.toList();
            lengths.add(ParallelFiles.Length.of(file == null ? "standard input" : file, lines));
            return lines;
        }
    }
}
