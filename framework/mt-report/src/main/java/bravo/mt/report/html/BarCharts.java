package bravo.mt.report.html;

import bravo.mt.report.compare.ConfidenceInterval;
import bravo.mt.report.drawing.Axis;
import bravo.mt.report.drawing.Html;
import bravo.mt.report.table.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Charts of one table cell each. They are laid out in percentages, so they fit any width with their text unscaled. */
final class BarCharts {
    private BarCharts() {}

    /** A score and its interval. */
    static String interval(Axis axis, ReportedSystem reported, double score, ConfidenceInterval interval) {
        String rules = Html.join(
                axis.ticks(),
                tick -> Html.fill("<line class=rule x1=%.1f%% x2=%1$.1f%% y2=100%% />", 100 * axis.share(tick)));
        return Html.fill(
                "<svg class=\"interval %s\" aria-hidden=true>%s<line class=span x1=%.1f%% x2=%.1f%% y1=50%% y2=50%% />"
                        + "<circle cx=%.1f%% cy=50%% r=3.5 /></svg>",
                reported.style().cssClasses(),
                rules,
                100 * axis.share(interval.low()),
                100 * axis.share(interval.high()),
                100 * axis.share(score));
    }

    /** The labels over a column of intervals. */
    static String ruler(Axis axis) {
        return "<svg class=ruler aria-hidden=true>"
                + Html.join(
                        axis.ticks(),
                        tick -> Html.fill("<text x=%.1f%% y=12>%s</text>", 100 * axis.share(tick), axis.label(tick)))
                + "</svg>";
    }

    /** A stacked bar. Each amount's key is the CSS class that colours its part. */
    static String stack(Map<String, ? extends Number> amounts, double whole) {
        StringBuilder svg = new StringBuilder("<svg class=stack aria-hidden=true>");
        double left = 0;
        for (Map.Entry<String, ? extends Number> amount : amounts.entrySet()) {
            double width = whole > 0 ? 100 * amount.getValue().doubleValue() / whole : 0;
            svg.append(Html.fill(
                    "<rect class=\"%s\" x=%.2f%% width=%.2f%% height=100%% />",
                    Html.escape(amount.getKey()), left, width));
            left += width;
        }
        return svg + "</svg>";
    }

    /** A legend entry for one part of a stacked bar. */
    static String key(String name) {
        return Html.fill("<span class=\"key %s\">%1$s</span>", Html.escape(name));
    }

    /** A table with a row for each system: a stacked bar of its sentence counts, and the counts as numbers. */
    static String counts(Map<ReportedSystem, Map<String, Long>> systems) {
        List<List<String>> rows = new ArrayList<>();
        systems.forEach((reported, counts) -> {
            long whole = counts.values().stream().mapToLong(Long::longValue).sum();
            Stream<String> figures = counts.values().stream()
                    .map(count -> Html.fill("%.1f%%", 100.0 * count / Math.max(1, whole))
                            + Html.small(TextTable.format(count)));
            rows.add(Html.row(reported.label(), Stream.concat(Stream.of(stack(counts, (double) whole)), figures)));
        });
        Stream<String> keys =
                systems.values().iterator().next().keySet().stream().map(BarCharts::key);
        return Html.table(Html.row("system", Stream.concat(Stream.of("share of sentences"), keys)), rows);
    }
}
