package bravo.mt.cli.command;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextAction;
import bravo.mt.pipeline.complete.Effort;
import bravo.mt.pipeline.complete.Typist;
import bravo.mt.pipeline.judge.Stores;
import bravo.mt.pipeline.model.Model;
import bravo.mt.pipeline.model.ModelFolder;
import bravo.mt.pipeline.output.Mismatches;
import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.pipeline.output.SystemOutputs;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.report.Evaluation;
import bravo.mt.pipeline.report.Tables;
import bravo.mt.pipeline.settings.Trees;
import bravo.mt.pipeline.table.Table;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.text.io.Sides;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo eval}. */
@Command(
        name = "eval",
        description = "Scores any system's output against references.",
        footer = "%nExamples:%n  bravo eval --hyp test.out --ref test.en --json%n  bravo eval runs/bigram --sentences"
                + "%n  bravo eval --interactive --model model --source test.fr --ref test.en")
public final class EvalCommand extends TextAction {
    @Parameters(
            arity = "0..1",
            paramLabel = "RUN",
            description = "A run folder, in place of --hyp, --ref and --source.")
    private @Nullable Path run;

    @Option(names = "--hyp", paramLabel = "FILE", description = "The output (default: standard input).")
    private @Nullable Path hypotheses;

    @Option(names = "--ref", paramLabel = "FILE", description = "A reference translation; may be repeated.")
    private List<Path> references = new ArrayList<>();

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
            description = "The metrics (default: bleu,chrf,chrf++,ter,wer,exact,keystrokes,categories,estimate).")
    private List<String> metrics = new ArrayList<>();

    @Option(names = "--lowercase", description = "Compare in lower case.")
    private boolean lowercase;

    @Option(names = "--sentences", description = "Print each sentence's scores: TSV, or with --json an object a line.")
    private boolean sentences;

    @Option(names = "--json", description = "Print the scores as JSON.")
    private boolean json;

    @Option(
            names = "--interactive",
            description = "Count the keys with which a translator writes --ref, while --model completes from --source.")
    private boolean interactive;

    @Mixin
    private KnowledgeOptions knowledge;

    @Mixin
    private PluginOptions plugins;

    /** What {@code --set} changes. */
    public record Settings(List<Metric> metrics) {}

    @Override
    protected void run() throws IOException {
        if (interactive) {
            simulate();
            return;
        }
        Catalog catalog = plugins.catalog();
        List<String> flags = new ArrayList<>();
        if (!metrics.isEmpty()) {
            flags.add("metrics=" + Trees.json(metrics));
        }
        Path judged = verdicts == null ? storedVerdicts() : verdicts;
        if (judged != null) {
            if (readersOfVerdicts().isEmpty()) {
                throw new BadInputException("no metric reads --verdicts; add categories to --metrics");
            }
            readersOfVerdicts()
                    .forEach(name -> flags.add("metrics." + name + ".verdicts=" + Trees.json(judged.toString())));
        }
        Settings settings = plugins.bind(catalog, new Settings(Evaluation.standardMetrics(catalog)), flags);
        List<Segment> segments = (run == null ? readFiles() : readRun(run))
                .stream().map(this::cased).toList();
        Mismatches.warn("the output", segments, job());
        List<Metric> chosen =
                Evaluation.informed(settings.metrics(), knowledge.read(catalog, isChosen("estimate") ? run : null));
        if (sentences) {
            printSentences(Evaluation.scoreSentences(chosen, segments, job().threads()));
        } else {
            printScores(chosen, segments);
        }
    }

    private void simulate() throws IOException {
        Path folder = knowledge.model();
        if (folder == null || source == null || references.size() != 1) {
            throw new BadInputException(
                    "--interactive needs --model, --source and one --ref: the text that is to be typed");
        }
        if (run != null || hypotheses != null || verdicts != null || !metrics.isEmpty() || lowercase) {
            throw new BadInputException(
                    "--interactive scores no output; leave out RUN, --hyp, --verdicts, --metrics and --lowercase");
        }
        List<Sides.Length> lengths = new ArrayList<>();
        List<String> input = read(source, lengths);
        List<String> wanted = read(references.get(0), lengths);
        int count = Sides.shared(lengths);
        if (count == 0) {
            throw new BadInputException(references.get(0) + " has no lines to type; check the paths");
        }
        ModelFolder stored = ModelFolder.at(folder);
        Model model = new Model(stored, stored.readSettings(plugins.catalog(), plugins.assignments()));
        List<Effort> efforts = Typist.simulate(model, input.subList(0, count), wanted, job().threads());
        if (sentences) {
            printSentences(
                    efforts.stream().map(each -> Effort.total(List.of(each))).toList());
        } else if (json) {
            out.json(Effort.total(efforts));
        } else {
            out.tables(Tables.scores(Effort.total(efforts)));
        }
    }

    private List<String> readersOfVerdicts() {
        return Stream.of("categories", "estimate").filter(this::isChosen).toList();
    }

    private boolean isChosen(String metric) {
        return metrics.isEmpty() || metrics.contains(metric);
    }

    private @Nullable Path storedVerdicts() throws IOException {
        if (run == null || readersOfVerdicts().isEmpty()) {
            return null;
        }
        VerdictStore store = Stores.forRun(run);
        return store.exists() ? store.file() : null;
    }

    private void printScores(List<Metric> chosen, List<Segment> segments) throws IOException {
        Map<String, Number> scores = Evaluation.score(chosen, segments, job().threads());
        Map<String, String> signatures = Evaluation.signatures(chosen, segments.get(0));
        if (lowercase) {
            signatures.replaceAll((name, signature) -> signature.replace("case:mixed", "case:lc"));
        }
        if (json) {
            Map<String, Object> tree = Evaluation.nested(scores);
            tree.put("signatures", signatures);
            out.json(tree);
            return;
        }
        List<Table> tables = new ArrayList<>(Tables.scores(scores));
        if (!signatures.isEmpty()) {
            tables.add(new Table(
                    List.of("metric", "signature"),
                    signatures.entrySet().stream()
                            .map(each -> List.of(each.getKey(), each.getValue()))
                            .toList()));
        }
        out.tables(tables);
    }

    private void printSentences(List<Map<String, Number>> lines) {
        if (json) {
            lines.forEach(scores -> out.json(Evaluation.nested(scores)));
            return;
        }
        out.line(String.join("\t", lines.get(0).keySet()));
        for (Map<String, Number> scores : lines) {
            out.line(scores.values().stream()
                    .map(score -> score instanceof Double ? Table.format(score) : score.toString())
                    .collect(Collectors.joining("\t")));
        }
    }

    private List<Segment> readRun(Path folder) throws IOException {
        if (hypotheses != null) {
            throw new BadInputException("both " + folder + " and --hyp name the output; give one of them");
        }
        List<SystemOutput> systems = SystemOutputs.read(List.of(folder), source, references, encoding());
        if (systems.size() > 1) {
            throw new BadInputException(
                    folder + " holds " + systems.size() + " runs; name one of them, or use 'bravo compare'");
        }
        return systems.get(0).segments();
    }

    private List<Segment> readFiles() throws IOException {
        if (references.isEmpty()) {
            throw new BadInputException("there are no references; name them with --ref, or name a run folder");
        }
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
                        output.get(line),
                        right.stream().map(each -> each.get(line)).toList()))
                .toList();
    }

    private Segment cased(Segment segment) {
        UnaryOperator<String> cased = line -> lowercase ? line.toLowerCase(Locale.ROOT) : line;
        return new Segment(
                segment.source(),
                cased.apply(segment.hypothesis()),
                segment.references().stream().map(cased).toList());
    }

    private List<String> read(@Nullable Path file, List<Sides.Length> lengths) throws IOException {
        try (Stream<String> stream = open(file).lines()) {
            List<String> lines = stream.toList();
            lengths.add(Sides.Length.of(file == null ? "standard input" : file, lines));
            return lines;
        }
    }
}
