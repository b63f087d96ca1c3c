package bravo.mt.pipeline.report.html;

import bravo.mt.pipeline.drawing.Html;
import bravo.mt.pipeline.plugin.Key;
import bravo.mt.pipeline.search.Diagnosis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Search errors against model errors. */
final class FaultSection {
    private static final String EXPLANATION = """
            Whose fault is a miss? The <b>search</b>’s, if the model scores the reference above the output: a wider \
            search could mend it. The <b>model</b>’s, if it prefers the output. A reference is <b>unreachable</b> if \
            no way was found to make it of the translations that the engines know.""";

    private FaultSection() {}

    static String html(List<Subject> subjects) {
        Map<Subject, Map<String, Long>> systems = new LinkedHashMap<>();
        for (Subject subject : subjects) {
            if (!subject.outcomes().isEmpty()) {
                Map<String, Long> counts = new LinkedHashMap<>();
                Stream.of(Diagnosis.Fault.values()).forEach(fault -> counts.put(name(fault), 0L));
                subject.outcomes()
                        .forEach(each -> counts.merge(name(each.diagnosis().fault()), 1L, Long::sum));
                systems.put(subject, counts);
            }
        }
        return systems.isEmpty() ? "" : Html.note(EXPLANATION) + Bars.counts(systems);
    }

    static String name(Diagnosis.Fault fault) {
        return fault == Diagnosis.Fault.NONE ? "found" : Key.spell(fault.name());
    }
}
