package bravo.mt.report.html;

import bravo.mt.report.ResultTables;
import bravo.mt.report.RunResult;
import bravo.mt.report.compare.SystemComparison;
import bravo.mt.report.drawing.Html;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The page of results for a run, a sweep or a comparison: one self-contained file that loads nothing from the network.
 */
public final class HtmlReport {
    private HtmlReport() {}

    /** The page for some systems on one test set, with what their run folders hold and their verdicts. */
    public static String html(String title, SystemComparison comparison, Verdicts verdicts) throws IOException {
        List<ReportedSystem> reportedSystems = new ArrayList<>();
        for (SystemOutput system : comparison.systems()) {
            reportedSystems.add(ReportedSystem.of(reportedSystems.size(), system));
        }
        return new ReportPage(title, ScoreSection.summary(comparison))
                .section("Scores", new ScoreSection(comparison, reportedSystems).html())
                .section("Categories", new CategorySection(comparison, reportedSystems).html(verdicts))
                .section("Length", new LengthSection(comparison, reportedSystems).html())
                .section("Errors", SearchErrorSection.html(reportedSystems))
                .section("Training", TrainingSection.html(reportedSystems))
                .section("Time", TimeSection.html(reportedSystems))
                .section("Settings", SettingsSection.html(reportedSystems))
                .section("Sentences", new SentenceSection(comparison, reportedSystems, verdicts).html())
                .toHtml();
    }

    /** The page for runs that have no test set in common, or none at all. */
    public static String html(String title, List<RunResult> runs) throws IOException {
        List<ReportedSystem> reportedSystems = new ArrayList<>();
        for (RunResult run : runs) {
            reportedSystems.add(ReportedSystem.of(reportedSystems.size(), run.toSystem()));
        }
        boolean tested = runs.stream().anyMatch(run -> !run.outcomes().isEmpty());
        return new ReportPage(
                        title, tested ? "The test sets differ, so no difference is tested." : "There is no test set.")
                .section("Scores", tested ? Html.table(ResultTables.sweep(runs)) : "")
                .section("Errors", SearchErrorSection.html(reportedSystems))
                .section("Training", TrainingSection.html(reportedSystems))
                .section("Time", TimeSection.html(reportedSystems))
                .section("Settings", SettingsSection.html(reportedSystems))
                .toHtml();
    }

    /** Whether a file is a page that this class made. */
    public static boolean isReport(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            // The heading follows the style sheet.
            String start = new String(in.readNBytes(1 << 17), StandardCharsets.UTF_8);
            return start.startsWith("<!doctype html>") && start.contains("<p class=brand>Bravo report</p>");
        }
    }
}
