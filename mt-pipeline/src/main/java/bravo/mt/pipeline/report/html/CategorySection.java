package bravo.mt.pipeline.report.html;

import bravo.mt.pipeline.compare.Comparison;
import bravo.mt.pipeline.drawing.Html;
import bravo.mt.pipeline.judge.Agreement;
import bravo.mt.pipeline.judge.Results;
import bravo.mt.pipeline.judge.Stores;
import bravo.mt.pipeline.judge.Strokes;
import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.pipeline.table.Table;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figure 8 of the 1990 paper: as judged and, apart from that, as estimated. */
record CategorySection(Comparison comparison, List<Subject> subjects) {
    static final String JUDGED = "categories.";
    private static final String ESTIMATED = "estimated.";

    String html(Verdicts verdicts) throws IOException {
        Map<Subject, Results> judged = new LinkedHashMap<>();
        for (Subject subject : subjects) {
            SystemOutput system = comparison.systems().get(subject.index());
            if (!verdicts.all().isEmpty()
                    && system.segments().stream()
                            .anyMatch(each -> !verdicts.about(each).isEmpty())) {
                judged.put(subject, Results.of(system, verdicts));
            }
        }
        String counted =
                counts(JUDGED, "Judged", "Exact matches need no judge; <code>bravo judge</code> sorts the rest.");
        String estimate = counts(ESTIMATED, "Estimated", "A model’s guess at what a judge would say. Not verdicts.");
        String unjudged = Html.note("Nothing is judged yet: <code>bravo judge</code> sorts outputs into categories.");
        String warnings = Stores.warnings(verdicts).stream()
                .map(warning -> Html.note("Warning: " + Html.escape(warning)))
                .collect(Collectors.joining());
        return warnings
                + (judged.isEmpty() ? (counted.isEmpty() ? unjudged : counted) : shares(judged) + strokes(judged))
                + (estimate.isEmpty() ? "" : "<div class=estimate>" + estimate + "</div>");
    }

    /** The figure of the scores whose names have a prefix, if a metric gives any. */
    private String counts(String prefix, String title, String detail) {
        Map<Subject, Map<String, Long>> systems = new LinkedHashMap<>();
        for (Subject subject : subjects) {
            ScoreSection.scores(comparison, subject).forEach((name, count) -> {
                if (name.startsWith(prefix) && count instanceof Long sentences) {
                    systems.computeIfAbsent(subject, key -> new LinkedHashMap<>())
                            .put(name.substring(prefix.length()), sentences);
                }
            });
        }
        return systems.isEmpty() ? "" : Html.figure(title, detail, Bars.counts(systems));
    }

    private static String shares(Map<Subject, Results> judged) {
        List<List<String>> rows = new ArrayList<>();
        judged.forEach((subject, results) -> {
            Map<String, Double> percents = new LinkedHashMap<>();
            results.categories().forEach((name, share) -> percents.put(name, share.percent()));
            Stream<String> figures = Stream.concat(
                            results.categories().values().stream(), Stream.of(results.reasonable()))
                    .map(share -> Html.fill("%.1f%%<br>", share.percent()) + Html.range(share.low(), share.high()));
            rows.add(Html.row(subject.label(), Stream.concat(Stream.of(Bars.stack(percents, 100)), figures)));
        });
        List<String> header = new ArrayList<>(List.of("system", "share of sentences"));
        Category.choices().forEach(category -> header.add(Bars.key(category.label())));
        header.add("reasonable");
        return Html.figure(
                "Judged",
                "With 95% intervals. The judged sentences stand for the unjudged; the first three are reasonable.",
                Html.table(header, rows));
    }

    private static String strokes(Map<Subject, Results> judged) {
        List<List<String>> rows = new ArrayList<>();
        judged.forEach((subject, results) -> rows.add(List.of(
                subject.label(),
                Table.format(results.judged()),
                Table.format(results.unjudged()),
                (results.knowsSaving() ? saved(results.toCorrection()) : "–") + uncorrected(results),
                saved(results.toReference()),
                results.agreement().stream().map(CategorySection::kappa).collect(Collectors.joining("<br>")))));
        List<String> header = List.of(
                "system", "judged", "unjudged", "saved, to the correction", "saved, to the reference", "agreement");
        return Html.figure("Keystrokes", "Repairing the output, against typing afresh.", Html.table(header, rows));
    }

    private static String saved(Strokes strokes) {
        return strokes.sentences() == 0
                ? "–"
                : Html.fill("%.1f%%<br>", strokes.saved())
                        + Html.small(Html.count(strokes.strokes(), "stroke") + " in "
                                + Html.count(strokes.sentences(), "sentence"));
    }

    /** These are left out of the saving, which flatters it. */
    private static String uncorrected(Results results) {
        return results.uncorrected() == 0
                ? ""
                : "<br>" + Html.small("leaves out " + results.uncorrected() + " not yet corrected");
    }

    private static String kappa(Agreement agreement) {
        Double kappa = agreement.kappa();
        return agreement.measure() + "’s κ " + (kappa == null ? "undefined" : Table.format(kappa)) + "<br>"
                + Html.small(Html.escape(String.join(", ", agreement.judges())) + "; "
                        + Html.count(agreement.outputs(), "output"));
    }
}
