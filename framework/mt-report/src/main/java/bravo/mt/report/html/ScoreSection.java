package bravo.mt.report.html;

import bravo.mt.report.compare.MetricComparison;
import bravo.mt.report.compare.ScoreDifference;
import bravo.mt.report.compare.SentenceStatistics;
import bravo.mt.report.compare.SystemComparison;
import bravo.mt.report.compare.SystemScore;
import bravo.mt.report.drawing.Axis;
import bravo.mt.report.drawing.Html;
import bravo.mt.report.table.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each metric's scores with their intervals, differences from the baseline, and signature. */
record ScoreSection(SystemComparison comparison, List<ReportedSystem> reportedSystems) {
    /** One line that says how many systems are compared, and on how many sentences. */
    static String summary(SystemComparison comparison) {
        int references =
                comparison.systems().get(0).segments().get(0).references().size();
        return Html.count(comparison.systems().size(), "system") + " on "
                + Html.count(comparison.sentences(), "sentence") + " with " + Html.count(references, "reference")
                + " each";
    }

    /** The metrics that are shown here: all but the categories, which have a section of their own. */
    static List<MetricComparison> headlined(SystemComparison comparison) {
        return comparison.byMetric().stream()
                .filter(measure -> !measure.name().startsWith(CategorySection.JUDGED))
                .toList();
    }

    /** A metric's name as the literature writes it, such as BLEU or chrF. */
    static String title(MetricComparison measure) {
        return switch (measure.name()) {
            case "bleu", "ter", "wer" -> measure.name().toUpperCase(Locale.ROOT);
            case "chrf", "chrf++" -> measure.name().replace('f', 'F');
            case "keystrokes" -> "keystrokes saved";
            default -> measure.name();
        };
    }

    String html() {
        String method = Html.fill(
                "Intervals hold 95%% of %,d bootstrap samples of the test set (seed %d). They do not cover the luck of"
                        + " training and tuning.",
                comparison.settings().resamples(), comparison.settings().seed());
        if (reportedSystems.size() == 1) {
            return "<div class=tiles>" + Html.join(headlined(comparison), this::tile) + "</div>" + Html.note(method)
                    + allScores();
        }
        String tests = Html.fill(
                " A star marks a difference from <b>%s</b> that is significant at %s by approximate randomization,"
                        + " after Holm’s correction for the number of systems. The best score is in bold.",
                Html.escape(reportedSystems.get(comparison.baseline()).name()), ScoreDifference.LEVEL);
        return Html.note(method + tests) + Html.join(headlined(comparison), this::ranking) + allScores();
    }

    private String tile(MetricComparison measure) {
        SystemScore result = measure.results().get(0);
        return Html.fill(
                "<div class=tile><h3>%s</h3><p class=value>%.2f</p><p>%s</p><p>%s</p></div>\n",
                Html.escape(title(measure)),
                result.score(),
                Html.range(result.interval().low(), result.interval().high()),
                signature(measure));
    }

    private String ranking(MetricComparison measure) {
        Axis axis = Axis.over(measure.results().stream()
                .flatMapToDouble(each -> DoubleStream.of(
                        each.score(), each.interval().low(), each.interval().high())));
        int sign = measure.metric().higherIsBetter() ? -1 : 1;
        List<ReportedSystem> ranked = reportedSystems.stream()
                .sorted(Comparator.comparingDouble(
                        each -> sign * measure.results().get(each.index()).score()))
                .toList();
        double best = measure.results().get(ranked.get(0).index()).score();
        List<List<String>> rows = new ArrayList<>();
        for (ReportedSystem reported : ranked) {
            SystemScore result = measure.results().get(reported.index());
            List<String> row = new ArrayList<>(List.of(
                    reported.label(),
                    Html.fill(result.score() == best ? "<b>%.2f</b>" : "%.2f", result.score())
                            + Html.range(
                                    result.interval().low(), result.interval().high()),
                    BarCharts.interval(axis, reported, result.score(), result.interval())));
            row.addAll(difference(result.difference(), measure));
            rows.add(row);
        }
        List<String> header =
                List.of("system", "score", BarCharts.ruler(axis), "difference", "p bootstrap", "p random.", "p Holm");
        return Html.figure(Html.escape(title(measure)), signature(measure), Html.table(header, rows));
    }

    private static List<String> difference(@Nullable ScoreDifference difference, MetricComparison measure) {
        if (difference == null) {
            return List.of(Html.small("baseline"), "", "", "");
        }
        String value = Html.fill("%+.2f", difference.value()).replace('-', '−');
        boolean better = (difference.value() > 0) == measure.metric().higherIsBetter();
        String marked = difference.isSignificant()
                ? Html.fill("<b class=%s>★ %s</b>", better ? "better" : "worse", value)
                : value;
        return Html.row(
                marked
                        + Html.range(
                                difference.interval().low(),
                                difference.interval().high()),
                Stream.of(difference.bootstrap(), difference.randomization(), difference.holm())
                        .map(p -> p < 0.0005 ? "&lt;0.001" : Html.fill("%.3f", p)));
    }

    private static String signature(MetricComparison measure) {
        return (measure.metric().higherIsBetter() ? "" : Html.small("lower is better") + " ")
                + (measure.name().equals("estimate") ? Html.small("a model’s guess, not a verdict") + " " : "")
                + "<code>" + Html.escape(measure.signature()).replace("|", "|<wbr>") + "</code>";
    }

    private String allScores() {
        List<Map<String, Number>> scores =
                reportedSystems.stream().map(each -> scores(comparison, each)).toList();
        List<List<String>> rows = scores.get(0).keySet().stream()
                .map(name -> Html.row(
                        Html.escape(name),
                        scores.stream().map(each -> each.get(name)).map(it -> it == null ? "" : TextTable.format(it))))
                .toList();
        return Html.folded(
                "Every figure of every metric",
                Html.table(Html.row("figure", reportedSystems.stream().map(ReportedSystem::label)), rows));
    }

    /** All that the metrics say of a system, not just their headlines. */
    static Map<String, Number> scores(SystemComparison comparison, ReportedSystem reported) {
        Map<String, Number> scores = new LinkedHashMap<>();
        for (MetricComparison measure : comparison.byMetric()) {
            scores.putAll(measure.metric()
                    .scores(SentenceStatistics.sum(
                            measure.results().get(reported.index()).rows())));
        }
        return scores;
    }
}
