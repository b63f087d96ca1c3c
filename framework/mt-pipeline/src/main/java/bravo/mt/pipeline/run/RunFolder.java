package bravo.mt.pipeline.run;

import bravo.mt.api.Job;
import bravo.mt.api.eval.Metric;
import bravo.mt.config.plugin.SettingKey;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.report.Evaluation;
import bravo.mt.report.RunDetails;
import bravo.mt.report.RunResult;
import bravo.mt.report.SentenceOutcome;
import bravo.mt.report.compare.SystemComparison;
import bravo.mt.report.html.HtmlReport;
import bravo.mt.report.judge.VerdictLocations;
import bravo.mt.report.output.RunTexts;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.report.table.TextTable;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.verdict.VerdictMetric;
import bravo.mt.support.verdict.Verdicts;
import bravo.mt.translator.model.WrittenFiles;
import bravo.mt.translator.search.ErrorDiagnosis;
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
    static void write(RunResult run, String experiment, Job job) throws IOException {
        // Files may have arrived during the training.
        new RunFiles(run.folder()).requireReplaceable();
        new WrittenFiles(run.folder())
                .replace(RunFiles.RESULTS, RunFiles.LISTED, scratch -> fill(scratch, run, experiment, job));
    }

    private static void fill(Path folder, RunResult run, String experiment, Job job) throws IOException {
        RunTexts texts = new RunTexts(folder);
        AtomicFiles.writeString(texts.experiment(), experiment);
        new RunDetails(run.steps(), run.outcomes()).save(folder);
        writeLines(
                texts.source(),
                run.outcomes().stream().map(SentenceOutcome::source).toList());
        writeLines(
                texts.reference(),
                run.outcomes().stream().map(SentenceOutcome::reference).toList());
        writeLines(
                texts.output(),
                run.outcomes().stream().map(SentenceOutcome::output).toList());
        writeLines(
                folder.resolve("errors.tsv"),
                SentenceOutcome.areDiagnosed(run.outcomes()) ? errors(run.outcomes()) : List.of());
        writeLines(
                folder.resolve("chart.txt"),
                run.chart().stream().map(table -> table.toText() + "\n").toList());
        AtomicFiles.writeString(folder.resolve(RunFiles.METRICS), TreeWriter.json(run.toTree()) + "\n");
        String report = run.outcomes().isEmpty()
                ? HtmlReport.html(run.name(), List.of(run))
                : HtmlReport.html(
                        run.name(),
                        SystemComparison.ofStatistics(
                                List.of(run.toSystem()), run.statistics(), new SystemComparison.Settings(), job),
                        VerdictLocations.readForRun(run.folder(), !run.choices().isEmpty()));
        AtomicFiles.writeString(folder.resolve(RunFiles.REPORT), report);
    }

    /** Writes the files that compare the systems of a sweep. */
    static void writeSweep(List<RunResult> runs, Path folder, List<Metric> metrics, Job job) throws IOException {
        AtomicFiles.writeString(folder.resolve(RunFiles.METRICS), TreeWriter.json(Evaluation.nested(runs)) + "\n");
        String title = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        Set<List<String>> testSets = runs.stream()
                .map(run -> run.outcomes().stream().map(SentenceOutcome::source).toList())
                .collect(Collectors.toSet());
        Verdicts verdicts = VerdictLocations.readForRun(folder, false);
        List<SystemOutput> systems = runs.stream().map(RunResult::toSystem).toList();
        AtomicFiles.writeString(
                folder.resolve(RunFiles.REPORT),
                testSets.size() == 1 && !testSets.contains(List.of())
                        ? HtmlReport.html(
                                title,
                                SystemComparison.of(
                                        systems,
                                        VerdictMetric.withVerdicts(metrics, verdicts),
                                        new SystemComparison.Settings(),
                                        job),
                                verdicts)
                        : HtmlReport.html(title, runs));
    }

    private static List<String> errors(List<SentenceOutcome> outcomes) {
        List<String> lines = new ArrayList<>();
        for (int line = 1; line <= outcomes.size(); line++) {
            ErrorDiagnosis miss = outcomes.get(line - 1).diagnosis();
            if (miss.fault() != ErrorDiagnosis.Fault.NONE) {
                String reference = Double.isFinite(miss.reference()) ? TextTable.format(miss.reference()) : "";
                lines.add(line + "\t" + SettingKey.spell(miss.fault().name()) + "\t" + TextTable.format(miss.output())
                        + "\t" + reference);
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
