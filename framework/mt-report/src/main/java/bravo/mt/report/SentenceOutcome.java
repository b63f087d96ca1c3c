package bravo.mt.report;

import bravo.mt.api.eval.Segment;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.translator.search.ErrorDiagnosis;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One sentence of a test set, with its translation and the diagnosis of any error. */
public record SentenceOutcome(
        String source, String reference, String output, ErrorDiagnosis diagnosis, TranslationAlignment alignment) {
    public void write(StoredOutput out) throws IOException {
        out.writeString(source);
        out.writeString(reference);
        out.writeString(output);
        out.writeString(diagnosis.fault().name());
        out.writeDouble(diagnosis.output());
        out.writeDouble(diagnosis.reference());
        alignment.write(out);
    }

    public static SentenceOutcome read(StoredInput in) throws IOException {
        return new SentenceOutcome(
                in.readString(),
                in.readString(),
                in.readString(),
                new ErrorDiagnosis(ErrorDiagnosis.Fault.valueOf(in.readString()), in.readDouble(), in.readDouble()),
                TranslationAlignment.read(in));
    }

    /**
     * Whether the diagnoses are worth showing. They are not if the decoder could reach none of the references that it
     * missed.
     */
    public static boolean areDiagnosed(List<SentenceOutcome> outcomes) {
        Set<ErrorDiagnosis.Fault> faults =
                outcomes.stream().map(outcome -> outcome.diagnosis().fault()).collect(Collectors.toSet());
        return !faults.contains(ErrorDiagnosis.Fault.UNREACHABLE)
                || faults.contains(ErrorDiagnosis.Fault.SEARCH)
                || faults.contains(ErrorDiagnosis.Fault.MODEL);
    }

    public Segment segment() {
        return new Segment(source, output, List.of(reference));
    }
}
