package bravo.mt.report.html;

import bravo.mt.config.step.StepLog;
import bravo.mt.report.drawing.Html;
import java.util.List;
import java.util.Map;

/** How long each step took. */
final class TimeSection {
    private TimeSection() {}

    static String html(List<ReportedSystem> reportedSystems) {
        List<ReportedSystem> timed =
                reportedSystems.stream().filter(each -> !each.steps().isEmpty()).toList();
        List<String> steps = timed.stream()
                .flatMap(each -> each.steps().stream())
                .map(StepLog::name)
                .distinct()
                .toList();
        double longest = timed.stream()
                .flatMapToDouble(reported -> steps.stream().mapToDouble(step -> seconds(reported, step)))
                .reduce(0, Math::max);
        List<List<String>> rows = steps.stream()
                .map(step -> Html.row(Html.escape(step), timed.stream().map(each -> cell(each, step, longest))))
                .toList();
        return timed.isEmpty()
                ? ""
                : Html.note("Seconds on the clock when each step was made. Steps may overlap, and may be reused.")
                        + Html.table(Html.row("step", timed.stream().map(ReportedSystem::label)), rows);
    }

    private static String cell(ReportedSystem reported, String step, double longest) {
        double seconds = seconds(reported, step);
        return seconds == 0
                ? ""
                : Html.fill(
                        "<div class=timed><span>%,.2f</span>%s</div>",
                        seconds, BarCharts.stack(Map.of(reported.style().cssClasses(), seconds), longest));
    }

    private static double seconds(ReportedSystem reported, String step) {
        return reported.steps().stream()
                .filter(each -> each.name().equals(step))
                .mapToDouble(StepLog::seconds)
                .sum();
    }
}
