package bravo.mt.report.html;

import bravo.mt.config.plugin.SettingKey;
import bravo.mt.report.drawing.Html;
import bravo.mt.translator.search.ErrorDiagnosis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Search errors against model errors. */
final class SearchErrorSection {
    private static final String EXPLANATION = """
            Whose fault is a miss? The <b>search</b>’s, if the model scores the reference above the output: a wider \
            search could mend it. The <b>model</b>’s, if it prefers the output. A reference is <b>unreachable</b> if \
            no way was found to make it of the translations that the engines know.""";

    private SearchErrorSection() {}

    static String html(List<ReportedSystem> reportedSystems) {
        Map<ReportedSystem, Map<String, Long>> systems = new LinkedHashMap<>();
        for (ReportedSystem reported : reportedSystems) {
            if (!reported.outcomes().isEmpty()) {
                Map<String, Long> counts = new LinkedHashMap<>();
                Stream.of(ErrorDiagnosis.Fault.values()).forEach(fault -> counts.put(name(fault), 0L));
                reported.outcomes()
                        .forEach(each -> counts.merge(name(each.diagnosis().fault()), 1L, Long::sum));
                systems.put(reported, counts);
            }
        }
        return systems.isEmpty() ? "" : Html.note(EXPLANATION) + BarCharts.counts(systems);
    }

    static String name(ErrorDiagnosis.Fault fault) {
        return fault == ErrorDiagnosis.Fault.NONE ? "found" : SettingKey.spell(fault.name());
    }
}
