package bravo.mt.report.html;

import bravo.mt.api.eval.Segment;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.report.SentenceOutcome;
import bravo.mt.report.TranslationAlignment;
import bravo.mt.report.compare.MetricComparison;
import bravo.mt.report.compare.SystemComparison;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdicts;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The sentences as JSON, from which the page's script draws the rows in view; {@code rows.js} has its types. */
record SentenceSection(SystemComparison comparison, List<ReportedSystem> reportedSystems, Verdicts verdicts) {
    String html() throws IOException {
        List<MetricComparison> byMetric = ScoreSection.headlined(comparison);
        Map<String, Object> data = new TreeMap<>();
        data.put("sources", segments(0).stream().map(Segment::source).toList());
        data.put("references", references(0));
        data.put(
                "metrics",
                byMetric.stream()
                        .map(each -> new TreeMap<>(Map.of(
                                "name",
                                ScoreSection.title(each),
                                "sign",
                                each.metric().higherIsBetter() ? 1 : -1)))
                        .toList());
        data.put(
                "systems",
                reportedSystems.stream().map(each -> system(each, byMetric)).toList());
        data.put("baseline", comparison.baseline());
        // Every less-than sign is escaped, so that no user's text can end the script element or open a comment in it.
        return ReportPage.resource("sentences.html") + "<script type=application/json id=data>"
                + TreeWriter.json(data).replace("<", "\\u003c") + "</script>\n";
    }

    private Map<String, Object> system(ReportedSystem reported, List<MetricComparison> byMetric) {
        List<Segment> segments = segments(reported.index());
        Map<String, Object> system = new TreeMap<>();
        system.put("name", reported.name());
        system.put("ink", reported.style().cssClasses());
        system.put("outputs", segments.stream().map(Segment::hypothesis).toList());
        if (!references(reported.index()).equals(references(0))) {
            system.put("references", references(reported.index()));
        }
        system.put(
                "hundredths",
                byMetric.stream().map(each -> hundredths(each, reported)).toList());
        system.put(
                "verdicts",
                verdicts.all().isEmpty()
                        ? List.of()
                        : segments.stream()
                                .map(verdicts::on)
                                .map(each -> each == Category.UNJUDGED ? "" : each.label())
                                .toList());
        system.put(
                "traces",
                reported.outcomes().stream().map(SentenceSection::trace).toList());
        return system;
    }

    private List<Long> hundredths(MetricComparison measure, ReportedSystem reported) {
        return IntStream.range(0, comparison.sentences())
                .mapToObj(line -> Math.round(100 * measure.sentenceScore(reported.index(), line)))
                .toList();
    }

    private static List<Object> trace(SentenceOutcome outcome) {
        TranslationAlignment alignment = outcome.alignment();
        return List.of(
                SearchErrorSection.name(outcome.diagnosis().fault()),
                alignment.input(),
                alignment.output(),
                IntList.of(alignment.ends()));
    }

    private List<List<String>> references(int system) {
        return segments(system).stream().map(Segment::references).toList();
    }

    private List<Segment> segments(int system) {
        return comparison.systems().get(system).segments();
    }
}
