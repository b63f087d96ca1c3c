package bravo.mt.cli.command;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.report.Evaluation;
import bravo.mt.pipeline.report.Tables;
import bravo.mt.pipeline.settings.Trees;
import bravo.mt.text.io.Sides;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo eval}. */
@Command(
        name = "eval",
        description = "Scores any system's output against references.",
        footer = "%nExample:%n  bravo eval --hyp test.out --ref test.en --json")
public final class EvalCommand extends TextAction {
    @Option(names = "--hyp", paramLabel = "FILE", description = "The output (default: standard input).")
    private @Nullable Path hypotheses;

    @Option(
            names = "--ref",
            paramLabel = "FILE",
            required = true,
            description = "A reference translation; may be repeated.")
    private List<Path> references;

    @Option(names = "--source", paramLabel = "FILE", description = "The input, by which verdicts are found.")
    private @Nullable Path source;

    @Option(
            names = "--verdicts",
            paramLabel = "FILE",
            description = "A TSV of a person's verdicts: source, output, category.")
    private @Nullable Path verdicts;

    @Option(
            names = "--metrics",
            paramLabel = "NAME",
            split = ",",
            description = "The metrics (default: all of Bravo's own).")
    private List<String> metrics = new ArrayList<>();

    @Option(names = "--lowercase", description = "Compare in lower case.")
    private boolean lowercase;

    @Option(names = "--json", description = "Print the scores as JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    /** What {@code --set} changes. */
    public record Settings(List<Metric> metrics) {}

    @Override
    protected void run() throws IOException {
        Catalog catalog = plugins.catalog();
        List<String> flags = new ArrayList<>();
        if (!metrics.isEmpty()) {
            flags.add("metrics=" + Trees.json(metrics));
        }
        if (verdicts != null) {
            flags.add("metrics.categories.verdicts=" + Trees.json(verdicts.toString()));
        }
        Settings settings = plugins.bind(catalog, new Settings(Evaluation.standardMetrics(catalog)), flags);
        Map<String, Number> scores = Evaluation.score(settings.metrics(), segments());
        if (json) {
            out.json(Evaluation.nested(scores));
        } else {
            out.tables(Tables.scores(scores));
        }
    }

    private List<Segment> segments() throws IOException {
        List<Sides.Length> lengths = new ArrayList<>();
        List<String> output = read(hypotheses, lengths);
        List<List<String>> right = new ArrayList<>();
        for (Path reference : references) {
            right.add(read(reference, lengths));
        }
        List<String> input = source == null ? Collections.nCopies(output.size(), "") : read(source, lengths);
        int count = Sides.shared(lengths);
        if (count == 0) {
            throw new BadInputException(references.get(0) + " has no lines to score; check the paths");
        }
        return IntStream.range(0, count)
                .mapToObj(line -> new Segment(
                        input.get(line),
                        cased(output.get(line)),
                        right.stream().map(each -> cased(each.get(line))).toList()))
                .toList();
    }

    private String cased(String line) {
        return lowercase ? line.toLowerCase(Locale.ROOT) : line;
    }

    private List<String> read(@Nullable Path file, List<Sides.Length> lengths) throws IOException {
        try (Stream<String> stream = open(file).lines()) {
            List<String> lines = stream.toList();
            lengths.add(Sides.Length.of(file == null ? "standard input" : file, lines));
            return lines;
        }
    }
}
