package bravo.mt.pipeline.report;

import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.pipeline.step.StepLog;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One trained system and its results.
 *
 * @param choices the values that a sweep gave it, by a short name of their key
 * @param scores empty, like the outcomes, if there is no test set
 */
public record Run(
        Path folder,
        Map<String, String> choices,
        Map<String, Number> scores,
        List<Outcome> outcomes,
        List<StepLog> steps) {

    /** What the system made of its test set. */
    SystemOutput toSystem() {
        List<Segment> segments = outcomes.stream()
                .map(outcome -> new Segment(outcome.source(), outcome.output(), List.of(outcome.reference())))
                .toList();
        return new SystemOutput(name(), segments, folder);
    }

    /** The name of the run's folder. */
    public String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }
}
