package bravo.mt.report.html;

import bravo.mt.config.step.StepLog;
import bravo.mt.report.drawing.Html;
import java.util.List;
import java.util.Map;

/** How long each step took. */
final class TimeSection {
    private TimeSection() {}

    static String html(List<ReportedSystem> subjects) {
        List<ReportedSystem> timed =
                subjects.stream().filter(each -> !each.steps().isEmpty()).toList();
        List<String> steps = timed.stream()
                .flatMap(each -> each.steps().stream())
                .map(StepLog::name)
                .distinct()
                .toList();
        double longest = timed.stream()
                .flatMapToDouble(subject -> steps.stream().mapToDouble(step -> seconds(subject, step)))
                .reduce(0, Math::max);
        List<List<String>> rows = steps.stream()
                .map(step -> Html.row(Html.escape(step), timed.stream().map(each -> cell(each, step, longest))))
                .toList();
        return timed.isEmpty()
                ? ""
                : Html.note("Seconds on the clock when each step was made. Steps may overlap, and may be reused.")
                        + Html.table(Html.row("step", timed.stream().map(ReportedSystem::label)), rows);
    }

    private static String cell(ReportedSystem subject, String step, double longest) {
        double seconds = seconds(subject, step);
        return seconds == 0
                ? ""
                : Html.fill(
                        "<div class=timed><span>%,.2f</span>%s</div>",
                        seconds, BarCharts.stack(Map.of(subject.pen().ink(), seconds), longest));
    }

    private static double seconds(ReportedSystem subject, String step) {
        return subject.steps().stream()
                .filter(each -> each.name().equals(step))
                .mapToDouble(StepLog::seconds)
                .sum();
    }
}
