package bravo.mt.pipeline.report.html;

import bravo.mt.pipeline.compare.Comparison;
import bravo.mt.pipeline.drawing.Html;
import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.pipeline.report.Run;
import bravo.mt.pipeline.report.Tables;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The page of results for a run, a sweep or a comparison: one file that asks nothing of the network. */
public final class Report {
    private Report() {}

    /** The page for some systems on one test set, with what their run folders hold and their verdicts. */
    public static String html(String title, Comparison comparison, Verdicts verdicts) throws IOException {
        List<Subject> subjects = new ArrayList<>();
        for (SystemOutput system : comparison.systems()) {
            subjects.add(Subject.of(subjects.size(), system));
        }
        return new Page(title, ScoreSection.summary(comparison))
                .section("Scores", new ScoreSection(comparison, subjects).html())
                .section("Categories", new CategorySection(comparison, subjects).html(verdicts))
                .section("Length", new LengthSection(comparison, subjects).html())
                .section("Errors", FaultSection.html(subjects))
                .section("Training", TrainingSection.html(subjects))
                .section("Time", TimeSection.html(subjects))
                .section("Settings", SettingsSection.html(subjects))
                .section("Sentences", new SentenceSection(comparison, subjects, verdicts).html())
                .toHtml();
    }

    /** The page for runs that have no test set in common, or none at all. */
    public static String html(String title, List<Run> runs) throws IOException {
        List<Subject> subjects = new ArrayList<>();
        for (Run run : runs) {
            subjects.add(Subject.of(subjects.size(), run.toSystem()));
        }
        boolean tested = runs.stream().anyMatch(run -> !run.outcomes().isEmpty());
        return new Page(title, tested ? "The test sets differ, so no difference is tested." : "There is no test set.")
                .section("Scores", tested ? Html.table(Tables.sweep(runs)) : "")
                .section("Errors", FaultSection.html(subjects))
                .section("Training", TrainingSection.html(subjects))
                .section("Time", TimeSection.html(subjects))
                .section("Settings", SettingsSection.html(subjects))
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
