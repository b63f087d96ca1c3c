package bravo.mt.report.html;

import bravo.mt.report.compare.SystemComparison;
import bravo.mt.report.drawing.Html;
import bravo.mt.report.judge.JudgeAgreement;
import bravo.mt.report.judge.KeystrokeTotals;
import bravo.mt.report.judge.VerdictLocations;
import bravo.mt.report.judge.VerdictResults;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.report.table.TextTable;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The categories of the 1990 paper's Figure 8: one chart from the judges' verdicts, and a separate one from the
 * automatic estimate.
 */
record CategorySection(SystemComparison comparison, List<ReportedSystem> reportedSystems) {
    static final String JUDGED = "categories.";
    private static final String ESTIMATED = "estimated.";

    String html(Verdicts verdicts) throws IOException {
        Map<ReportedSystem, VerdictResults> judged = new LinkedHashMap<>();
        for (ReportedSystem reported : reportedSystems) {
            SystemOutput system = comparison.systems().get(reported.index());
            if (!verdicts.all().isEmpty()
                    && system.segments().stream()
                            .anyMatch(each -> !verdicts.about(each).isEmpty())) {
                judged.put(reported, VerdictResults.of(system, verdicts));
            }
        }
        String counted =
                counts(JUDGED, "Judged", "Exact matches need no judge; <code>bravo judge</code> sorts the rest.");
        String estimate = counts(ESTIMATED, "Estimated", "A model’s guess at what a judge would say. Not verdicts.");
        String unjudged = Html.note("Nothing is judged yet: <code>bravo judge</code> sorts outputs into categories.");
        String warnings = VerdictLocations.warnings(verdicts).stream()
                .map(warning -> Html.note("Warning: " + Html.escape(warning)))
                .collect(Collectors.joining());
        return warnings
                + (judged.isEmpty() ? (counted.isEmpty() ? unjudged : counted) : shares(judged) + strokes(judged))
                + (estimate.isEmpty() ? "" : "<div class=estimate>" + estimate + "</div>");
    }

    /** The chart of the scores whose names start with a prefix, if any metric gives such scores. */
    private String counts(String prefix, String title, String detail) {
        Map<ReportedSystem, Map<String, Long>> systems = new LinkedHashMap<>();
        for (ReportedSystem reported : reportedSystems) {
            ScoreSection.scores(comparison, reported).forEach((name, count) -> {
                if (name.startsWith(prefix) && count instanceof Long sentences) {
                    systems.computeIfAbsent(reported, key -> new LinkedHashMap<>())
                            .put(name.substring(prefix.length()), sentences);
                }
            });
        }
        return systems.isEmpty() ? "" : Html.figure(title, detail, BarCharts.counts(systems));
    }

    private static String shares(Map<ReportedSystem, VerdictResults> judged) {
        List<List<String>> rows = new ArrayList<>();
        judged.forEach((reported, results) -> {
            Map<String, Double> percents = new LinkedHashMap<>();
            results.categories().forEach((name, share) -> percents.put(name, share.percent()));
            Stream<String> figures = Stream.concat(
                            results.categories().values().stream(), Stream.of(results.reasonable()))
                    .map(share -> Html.fill("%.1f%%<br>", share.percent()) + Html.range(share.low(), share.high()));
            rows.add(Html.row(reported.label(), Stream.concat(Stream.of(BarCharts.stack(percents, 100)), figures)));
        });
        List<String> header = new ArrayList<>(List.of("system", "share of sentences"));
        Category.choices().forEach(category -> header.add(BarCharts.key(category.label())));
        header.add("reasonable");
        return Html.figure(
                "Judged",
                "With 95% intervals. The judged sentences stand for the unjudged; the first three are reasonable.",
                Html.table(header, rows));
    }

    private static String strokes(Map<ReportedSystem, VerdictResults> judged) {
        List<List<String>> rows = new ArrayList<>();
        judged.forEach((reported, results) -> rows.add(List.of(
                reported.label(),
                TextTable.format(results.judged()),
                TextTable.format(results.unjudged()),
                (results.knowsSaving() ? saved(results.toCorrection()) : "–") + uncorrected(results),
                saved(results.toReference()),
                results.agreement().stream().map(CategorySection::kappa).collect(Collectors.joining("<br>")))));
        List<String> header = List.of(
                "system", "judged", "unjudged", "saved, to the correction", "saved, to the reference", "agreement");
        return Html.figure("Keystrokes", "Repairing the output, against typing afresh.", Html.table(header, rows));
    }

    private static String saved(KeystrokeTotals strokes) {
        return strokes.sentences() == 0
                ? "–"
                : Html.fill("%.1f%%<br>", strokes.saved())
                        + Html.small(Html.count(strokes.strokes(), "stroke") + " in "
                                + Html.count(strokes.sentences(), "sentence"));
    }

    /**
     * Sentences that still lack a correction are not counted in the keystrokes saved, which makes that figure too high.
     */
    private static String uncorrected(VerdictResults results) {
        return results.uncorrected() == 0
                ? ""
                : "<br>" + Html.small("leaves out " + results.uncorrected() + " not yet corrected");
    }

    private static String kappa(JudgeAgreement agreement) {
        Double kappa = agreement.kappa();
        return agreement.measure() + "’s κ " + (kappa == null ? "undefined" : TextTable.format(kappa)) + "<br>"
                + Html.small(Html.escape(String.join(", ", agreement.judges())) + "; "
                        + Html.count(agreement.outputs(), "output"));
    }
}
