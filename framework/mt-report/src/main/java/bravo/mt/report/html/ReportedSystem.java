package bravo.mt.report.html;

import bravo.mt.api.eval.Segment;
import bravo.mt.config.step.StepLog;
import bravo.mt.report.RunDetails;
import bravo.mt.report.SentenceOutcome;
import bravo.mt.report.drawing.SeriesStyle;
import bravo.mt.report.output.RunTexts;
import bravo.mt.report.output.SystemOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A system in a report, with what its run folder holds if it has one.
 *
 * @param index its place among the systems, which gives it its colour
 * @param outcomes none if they are unknown, or are no longer those of the output
 * @param settings its experiment as YAML, or nothing
 */
record ReportedSystem(int index, String name, List<StepLog> steps, List<SentenceOutcome> outcomes, String settings) {

    static ReportedSystem of(int index, SystemOutput system) throws IOException {
        Path run = system.run();
        if (run == null) {
            return new ReportedSystem(index, system.name(), List.of(), List.of(), "");
        }
        RunDetails details = RunDetails.load(run);
        boolean current = details.outcomes().stream()
                .map(SentenceOutcome::output)
                .toList()
                .equals(system.segments().stream().map(Segment::hypothesis).toList());
        Path experiment = new RunTexts(run).experiment();
        return new ReportedSystem(
                index,
                system.name(),
                details.steps(),
                current ? details.outcomes() : List.of(),
                Files.exists(experiment) ? new String(Files.readAllBytes(experiment), StandardCharsets.UTF_8) : "");
    }

    SeriesStyle style() {
        return new SeriesStyle(index, name);
    }

    String label() {
        return style().label();
    }
}
