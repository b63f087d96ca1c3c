package bravo.mt.pipeline.run;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.pipeline.compare.Comparison;
import bravo.mt.pipeline.judge.Stores;
import bravo.mt.pipeline.model.WrittenFiles;
import bravo.mt.pipeline.output.RunTexts;
import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.pipeline.plugin.Key;
import bravo.mt.pipeline.report.Evaluation;
import bravo.mt.pipeline.report.Outcome;
import bravo.mt.pipeline.report.Run;
import bravo.mt.pipeline.report.Trace;
import bravo.mt.pipeline.report.html.Report;
import bravo.mt.pipeline.search.Diagnosis;
import bravo.mt.pipeline.settings.Trees;
import bravo.mt.pipeline.table.Table;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the files that stand beside a run's model. */
final class RunFolder {

    private RunFolder() {}

    /** Writes one system's files, given the experiment that makes it again. */
    static void write(Run run, String experiment, Job job) throws IOException {
        // Files may have arrived during the training.
        new RunFiles(run.folder()).requireReplaceable();
        new WrittenFiles(run.folder())
                .replace(RunFiles.RESULTS, RunFiles.LISTED, scratch -> fill(scratch, run, experiment, job));
    }

    private static void fill(Path folder, Run run, String experiment, Job job) throws IOException {
        RunTexts texts = new RunTexts(folder);
        AtomicFiles.writeString(texts.experiment(), experiment);
        new Trace(run.steps(), run.outcomes()).save(folder);
        writeLines(texts.source(), run.outcomes().stream().map(Outcome::source).toList());
        writeLines(
                texts.reference(),
                run.outcomes().stream().map(Outcome::reference).toList());
        writeLines(texts.output(), run.outcomes().stream().map(Outcome::output).toList());
        writeLines(
                folder.resolve("errors.tsv"),
                Outcome.areDiagnosed(run.outcomes()) ? errors(run.outcomes()) : List.of());
        writeLines(
                folder.resolve("chart.txt"),
                run.chart().stream().map(table -> table.toText() + "\n").toList());
        AtomicFiles.writeString(folder.resolve(RunFiles.METRICS), Trees.json(run.toTree()) + "\n");
        String report = run.outcomes().isEmpty()
                ? Report.html(run.name(), List.of(run))
                : Report.html(
                        run.name(),
                        Comparison.ofStatistics(
                                List.of(run.toSystem()), run.statistics(), new Comparison.Settings(), job),
                        Stores.readForRun(run.folder(), !run.choices().isEmpty()));
        AtomicFiles.writeString(folder.resolve(RunFiles.REPORT), report);
    }

    /** Writes the files that compare the systems of a sweep. */
    static void writeSweep(List<Run> runs, Path folder, List<Metric> metrics, Job job) throws IOException {
        AtomicFiles.writeString(folder.resolve(RunFiles.METRICS), Trees.json(Evaluation.nested(runs)) + "\n");
        String title = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        Set<List<String>> testSets = runs.stream()
                .map(run -> run.outcomes().stream().map(Outcome::source).toList())
                .collect(Collectors.toSet());
        Verdicts verdicts = Stores.readForRun(folder, false);
        List<SystemOutput> systems = runs.stream().map(Run::toSystem).toList();
        AtomicFiles.writeString(
                folder.resolve(RunFiles.REPORT),
                testSets.size() == 1 && !testSets.contains(List.of())
                        ? Report.html(
                                title,
                                Comparison.of(
                                        systems,
                                        VerdictMetric.withVerdicts(metrics, verdicts),
                                        new Comparison.Settings(),
                                        job),
                                verdicts)
                        : Report.html(title, runs));
    }

    private static List<String> errors(List<Outcome> outcomes) {
        List<String> lines = new ArrayList<>();
        for (int line = 1; line <= outcomes.size(); line++) {
            Diagnosis miss = outcomes.get(line - 1).diagnosis();
            if (miss.fault() != Diagnosis.Fault.NONE) {
                String reference = Double.isFinite(miss.reference()) ? Table.format(miss.reference()) : "";
                lines.add(line + "\t" + Key.spell(miss.fault().name()) + "\t" + Table.format(miss.output()) + "\t"
                        + reference);
            }
        }
        if (!outcomes.isEmpty()) {
            lines.add(0, "line\tfault\toutput score\treference score");
        }
        return lines;
    }

    /** With no lines there is no file, so that an earlier run's is not taken for this one's. */
    private static void writeLines(Path file, List<String> lines) throws IOException {
        if (!lines.isEmpty()) {
            AtomicFiles.writeString(file, String.join("\n", lines) + "\n");
        }
    }
}
