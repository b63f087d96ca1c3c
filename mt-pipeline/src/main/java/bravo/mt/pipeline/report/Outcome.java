package bravo.mt.pipeline.report;

import bravo.mt.pipeline.search.Diagnosis;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One sentence of a test set, and what became of it. */
public record Outcome(String source, String reference, String output, Diagnosis diagnosis) {
    /** Whether the faults mean anything. An engine that cannot score a given output finds every miss unreachable. */
    static boolean areDiagnosed(List<Outcome> outcomes) {
        Set<Diagnosis.Fault> faults =
                outcomes.stream().map(outcome -> outcome.diagnosis().fault()).collect(Collectors.toSet());
        return !faults.contains(Diagnosis.Fault.UNREACHABLE)
                || faults.contains(Diagnosis.Fault.SEARCH)
                || faults.contains(Diagnosis.Fault.MODEL);
    }
}
