package bravo.mt.pipeline.report;

import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.search.Diagnosis;
import bravo.mt.support.StoredInput;
import bravo.mt.support.StoredOutput;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One sentence of a test set, and what became of it. */
public record Outcome(String source, String reference, String output, Diagnosis diagnosis, Alignment alignment) {
    public void write(StoredOutput out) throws IOException {
        out.writeString(source);
        out.writeString(reference);
        out.writeString(output);
        out.writeString(diagnosis.fault().name());
        out.writeDouble(diagnosis.output());
        out.writeDouble(diagnosis.reference());
        alignment.write(out);
    }

    public static Outcome read(StoredInput in) throws IOException {
        return new Outcome(
                in.readString(),
                in.readString(),
                in.readString(),
                new Diagnosis(Diagnosis.Fault.valueOf(in.readString()), in.readDouble(), in.readDouble()),
                Alignment.read(in));
    }

    /** Whether the faults tell anything, which they do not if every miss is unreachable. */
    public static boolean areDiagnosed(List<Outcome> outcomes) {
        Set<Diagnosis.Fault> faults =
                outcomes.stream().map(outcome -> outcome.diagnosis().fault()).collect(Collectors.toSet());
        return !faults.contains(Diagnosis.Fault.UNREACHABLE)
                || faults.contains(Diagnosis.Fault.SEARCH)
                || faults.contains(Diagnosis.Fault.MODEL);
    }

    public Segment segment() {
        return new Segment(source, output, List.of(reference));
    }
}
