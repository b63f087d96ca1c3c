package bravo.mt.report;

import bravo.mt.config.step.StepLog;
import bravo.mt.report.compare.SentenceStatistics;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.report.table.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One trained system and its results.
 *
 * @param choices the values that a sweep gave it, by a short name of their key
 * @param statistics what each metric, informed by the model, counted in the outcomes
 * @param scores empty, like the statistics and the outcomes, if there is no test set
 * @param chart Tables 1 and 2 of the 1996 paper, if an engine translates by example
 */
public record RunResult(
        Path folder,
        Map<String, String> choices,
        List<SentenceStatistics> statistics,
        Map<String, Number> scores,
        List<SentenceOutcome> outcomes,
        List<TextTable> chart,
        List<StepLog> steps) {

    /** The system's translations of its test set. */
    public SystemOutput toSystem() {
        return new SystemOutput(
                name(), outcomes.stream().map(SentenceOutcome::segment).toList(), folder);
    }

    /** The scores and their signatures, as they go into JSON. */
    public Map<String, Object> toTree() throws IOException {
        Map<String, Object> tree = Evaluation.nested(scores);
        if (!outcomes.isEmpty()) {
            tree.put(
                    "signatures",
                    Evaluation.signatures(
                            statistics.stream().map(SentenceStatistics::metric).toList(),
                            outcomes.get(0).segment()));
        }
        return tree;
    }

    /** The name of the run's folder. */
    public String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }
}
