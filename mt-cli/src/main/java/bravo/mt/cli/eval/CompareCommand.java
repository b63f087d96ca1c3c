package bravo.mt.cli.eval;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.PositiveNumber;
import bravo.mt.cli.shell.TextCommand;
import bravo.mt.cli.shell.Written;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.report.ComparisonFormat;
import bravo.mt.report.compare.SystemComparison;
import bravo.mt.report.html.HtmlReport;
import bravo.mt.report.judge.VerdictLocations;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo compare}. */
@Command(
        name = "compare",
        description = "Tells whether systems really differ: scores, intervals and p-values, as a table and a page.",
        footer = "bravo compare ours.en theirs.en --ref test.en --metrics bleu,ter --format latex")
public final class CompareCommand extends TextCommand {
    private static final SystemComparison.Settings DEFAULTS = new SystemComparison.Settings();
    private static final String PAGE = "comparison.html";

    @Mixin
    private SystemOptions named;

    @Mixin
    private MetricOptions metrics;

    @Option(
            names = "--baseline",
            paramLabel = "NAME",
            description = "The system to test the others against, by its name or path (default: the first).")
    private @Nullable String baseline;

    @Option(
            names = "--resamples",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "How many samples each test draws (default: ${DEFAULT-VALUE}).")
    private int resamples = DEFAULTS.resamples();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the samples (default: ${DEFAULT-VALUE}).")
    private long seed = DEFAULTS.seed();

    @Option(names = "--format", paramLabel = "NAME", description = "text (the default), json, csv, markdown or latex.")
    private ComparisonFormat format = ComparisonFormat.TEXT;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Where the page goes (default: " + PAGE + ").")
    @Written
    private @Nullable Path page;

    @Option(names = "--no-page", description = "Write no page.")
    private boolean noPage;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        Path file = page == null ? Path.of(PAGE) : Files.isDirectory(page) ? page.resolve(PAGE) : page;
        refuse(
                !noPage && !file.equals(page) && Files.exists(file) && !HtmlReport.isReport(file),
                file + " is not a page that Bravo wrote, and would be lost; move it, or name a file with --out");
        Job job = job();
        PluginCatalog catalog = plugins.catalog();
        List<Metric> usual = List.of(catalog.get(Metric.class, "bleu"), catalog.get(Metric.class, "chrf"));
        List<Metric> chosen = metrics.chosen(usual, List.of(), plugins);
        List<SystemOutput> systems = named.read(encoding(), job);
        MetricOptions.requireSource(chosen, systems.get(0).segments());
        SystemComparison.Settings settings = new SystemComparison.Settings(resamples, seed, baselineName(systems));
        Verdicts verdicts = VerdictLocations.readUndamaged(VerdictLocations.forSystems(systems));
        VerdictLocations.warnings(verdicts).forEach(job::warn);
        SystemComparison comparison =
                SystemComparison.of(systems, VerdictMetric.withVerdicts(chosen, verdicts), settings, job);
        out.line((json ? ComparisonFormat.JSON : format).write(comparison));
        out.flush();
        if (!noPage) {
            byte[] html = HtmlReport.html("Comparison", comparison, verdicts).getBytes(StandardCharsets.UTF_8);
            out.sendTo(file, () -> out.bytes(html));
            job.note("the page is " + file);
        }
    }

    /**
     * The baseline may also be given as a run's folder, or as a file's path unless a sweep has added systems to the
     * list.
     */
    private @Nullable String baselineName(List<SystemOutput> systems) {
        if (baseline == null) {
            return null;
        }
        List<@Nullable Path> paths = new ArrayList<>(named.paths());
        if (systems.size() != paths.size()) {
            paths.clear();
            systems.forEach(system -> paths.add(system.run()));
        }
        int index = paths.indexOf(Path.of(baseline));
        return index < 0 ? baseline : systems.get(index).name();
    }
}
