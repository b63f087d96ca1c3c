package bravo.mt.pipeline.report.html;

import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.compare.Comparison;
import bravo.mt.pipeline.compare.Measure;
import bravo.mt.pipeline.report.Alignment;
import bravo.mt.pipeline.report.Outcome;
import bravo.mt.pipeline.settings.Trees;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdicts;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The sentences as JSON, from which the page's script draws the rows in view; {@code rows.js} has its types. */
record SentenceSection(Comparison comparison, List<Subject> subjects, Verdicts verdicts) {
    String html() throws IOException {
        List<Measure> measures = ScoreSection.headlined(comparison);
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
        return Page.resource("sentences.html") + "<script type=application/json id=data>"
                + Trees.json(data).replace("<", "\\u003c") + "</script>\n";
    }

    private Map<String, Object> system(Subject subject, List<Measure> measures) {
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

    private List<Long> hundredths(Measure measure, Subject subject) {
        return IntStream.range(0, comparison.sentences())
                .mapToObj(line -> Math.round(100 * measure.sentenceScore(subject.index(), line)))
                .toList();
    }

    private static List<Object> trace(Outcome outcome) {
        Alignment alignment = outcome.alignment();
        return List.of(
                FaultSection.name(outcome.diagnosis().fault()),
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
