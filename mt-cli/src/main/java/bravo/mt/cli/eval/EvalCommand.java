package bravo.mt.cli.eval;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.report.Evaluation;
import bravo.mt.report.judge.VerdictLocations;
import bravo.mt.report.output.FormatWarnings;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.translator.complete.SimulatedTypist;
import bravo.mt.translator.complete.TypingEffort;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo eval}. */
@Command(
        name = "eval",
        description = "Scores any system's output against references.",
        footer = {
            "bravo eval --hyp ours.en --ref test.en --json",
            "bravo eval runs/bigram --sentences --metrics bleu,ter"
        })
public final class EvalCommand extends TextCommand {
    @Mixin
    private ScoredTexts texts;

    @Option(
            names = "--verdicts",
            paramLabel = "FILE",
            description = "A TSV of a person's verdicts: source, output, category.")
    private @Nullable Path verdicts;

    @Mixin
    private MetricOptions metrics;

    @Option(names = "--lowercase", description = "Compare in lower case.")
    private boolean lowercase;

    @Mixin
    private ScoreOptions printing;

    @Option(
            names = "--interactive",
            description = "Count the keys with which a translator writes --ref, while --model completes from --source.")
    private boolean interactive;

    @Mixin
    private KnowledgeOptions knowledge;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        if (interactive) {
            countKeys();
        } else {
            score();
        }
    }

    private void score() throws IOException {
        PluginCatalog catalog = plugins.catalog();
        List<Metric> named = metrics.chosen(Evaluation.standardMetrics(catalog), verdictSettings(), plugins);
        boolean needsReferences = named.stream().anyMatch(Metric::needsReferences);
        List<Segment> segments = texts.read(this::open, encoding(), needsReferences).stream()
                .map(this::cased)
                .toList();
        MetricOptions.requireSource(named, segments);
        if (needsReferences) {
            FormatWarnings.warn("the output", segments, job());
        }
        boolean usesModel = metrics.include("estimate") || metrics.include("checks");
        List<Metric> chosen = Evaluation.informed(named, knowledge.read(catalog, usesModel ? texts.run() : null));
        if (printing.areBySentence()) {
            printing.printSentences(Evaluation.scoreSentences(chosen, segments, job().threads()), out);
            return;
        }
        Map<String, Number> scores = Evaluation.score(chosen, segments, job().threads());
        Map<String, String> signatures = Evaluation.signatures(chosen, segments.get(0));
        if (lowercase) {
            signatures.replaceAll((name, signature) -> signature.replace("case:mixed", "case:lc"));
        }
        printing.print(scores, signatures, out);
    }

    private void countKeys() throws IOException {
        Path folder = knowledge.model();
        if (folder == null) {
            throw new BadInputException("--interactive needs --model, --source and one --ref; give the model too");
        }
        refuse(
                texts.nameOutput() || verdicts != null || metrics.areGiven() || lowercase,
                "--interactive scores no output; leave out RUN, --hyp, --verdicts, --metrics and --lowercase");
        List<Segment> segments = texts.readToType(this::open);
        ModelFolder stored = ModelFolder.at(folder);
        Model model = new Model(stored, plugins.settingsOf(stored));
        model.memory().store().warnings().forEach(job()::warn);
        List<TypingEffort> efforts = SimulatedTypist.simulate(
                model,
                segments.stream().map(Segment::source).toList(),
                segments.stream().map(segment -> segment.references().get(0)).toList(),
                job().threads());
        if (printing.areBySentence()) {
            printing.printSentences(
                    efforts.stream()
                            .map(each -> TypingEffort.total(List.of(each)))
                            .toList(),
                    out);
        } else {
            printing.print(TypingEffort.total(efforts), null, out);
        }
    }

    /** Hands the verdicts that are named, or else those that are stored for the run, to the metrics that read them. */
    private List<String> verdictSettings() throws IOException {
        List<String> readers =
                Stream.of("categories", "estimate").filter(metrics::include).toList();
        refuse(verdicts != null && readers.isEmpty(), "no metric reads --verdicts; add categories to --metrics");
        Path judged = verdicts != null || readers.isEmpty() ? verdicts : storedVerdicts();
        return judged == null
                ? List.of()
                : readers.stream()
                        .map(name -> "metrics." + name + ".verdicts=" + TreeWriter.json(judged.toString()))
                        .toList();
    }

    private @Nullable Path storedVerdicts() throws IOException {
        if (texts.run() == null) {
            return null;
        }
        VerdictStore store = VerdictLocations.forRun(texts.run());
        return store.exists() ? store.file() : null;
    }

    private Segment cased(Segment segment) {
        UnaryOperator<String> cased = line -> lowercase ? line.toLowerCase(Locale.ROOT) : line;
        return new Segment(
                segment.source(),
                cased.apply(segment.hypothesis()),
                segment.references().stream().map(cased).toList());
    }
}
