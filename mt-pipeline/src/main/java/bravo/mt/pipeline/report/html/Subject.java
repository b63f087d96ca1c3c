package bravo.mt.pipeline.report.html;

import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.drawing.Pen;
import bravo.mt.pipeline.output.RunTexts;
import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.pipeline.report.Outcome;
import bravo.mt.pipeline.report.Trace;
import bravo.mt.pipeline.step.StepLog;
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
record Subject(int index, String name, List<StepLog> steps, List<Outcome> outcomes, String settings) {

    static Subject of(int index, SystemOutput system) throws IOException {
        Path run = system.run();
        if (run == null) {
            return new Subject(index, system.name(), List.of(), List.of(), "");
        }
        Trace trace = Trace.load(run);
        boolean current = trace.outcomes().stream()
                .map(Outcome::output)
                .toList()
                .equals(system.segments().stream().map(Segment::hypothesis).toList());
        Path experiment = new RunTexts(run).experiment();
        return new Subject(
                index,
                system.name(),
                trace.steps(),
                current ? trace.outcomes() : List.of(),
                Files.exists(experiment) ? new String(Files.readAllBytes(experiment), StandardCharsets.UTF_8) : "");
    }

    Pen pen() {
        return new Pen(index, name);
    }

    String label() {
        return pen().label();
    }
}
