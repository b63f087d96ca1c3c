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
record SentenceSection(SystemComparison comparison, List<ReportedSystem> subjects, Verdicts verdicts) {
    String html() throws IOException {
        List<MetricComparison> measures = ScoreSection.headlined(comparison);
        Map<String, Object> data = new TreeMap<>();
        data.put("sources", segments(0).stream().map(Segment::source).toList());
        data.put("references", references(0));
        data.put(
                "metrics",
                measures.stream()
                        .map(each -> new TreeMap<>(Map.of(
                                "name",
                                ScoreSection.title(each),
                                "sign",
                                each.metric().higherIsBetter() ? 1 : -1)))
                        .toList());
        data.put(
                "systems", subjects.stream().map(each -> system(each, measures)).toList());
        data.put("baseline", comparison.baseline());
        // Without a less-than sign, no text can end the element or open a comment in it.
        return ReportPage.resource("sentences.html") + "<script type=application/json id=data>"
                + TreeWriter.json(data).replace("<", "\\u003c") + "</script>\n";
    }

    private Map<String, Object> system(ReportedSystem subject, List<MetricComparison> measures) {
        List<Segment> segments = segments(subject.index());
        Map<String, Object> system = new TreeMap<>();
        system.put("name", subject.name());
        system.put("ink", subject.pen().ink());
        system.put("outputs", segments.stream().map(Segment::hypothesis).toList());
        if (!references(subject.index()).equals(references(0))) {
            system.put("references", references(subject.index()));
        }
        system.put(
                "hundredths",
                measures.stream().map(each -> hundredths(each, subject)).toList());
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
                subject.outcomes().stream().map(SentenceSection::trace).toList());
        return system;
    }

    private List<Long> hundredths(MetricComparison measure, ReportedSystem subject) {
        return IntStream.range(0, comparison.sentences())
                .mapToObj(line -> Math.round(100 * measure.sentenceScore(subject.index(), line)))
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
