package bravo.mt.report.html;

import bravo.mt.config.step.StepLog;
import bravo.mt.report.drawing.Html;
import bravo.mt.report.drawing.LineChart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A chart for each model that is trained in rounds, with a line for each system. */
final class TrainingSection {
    private TrainingSection() {}

    private record Topic(String step, String model, String measure, int firstRound) {}

    static String html(List<ReportedSystem> reportedSystems) {
        Map<Topic, List<LineChart.Line>> topics = new LinkedHashMap<>();
        for (ReportedSystem reported : reportedSystems) {
            for (StepLog step : reported.steps()) {
                for (List<StepLog.Round> curve : curves(step)) {
                    StepLog.Round first = curve.get(0);
                    String models =
                            curve.stream().map(StepLog.Round::model).distinct().collect(Collectors.joining(" → "));
                    Topic topic = new Topic(step.name(), models, first.measure(), first.number());
                    topics.computeIfAbsent(topic, key -> new ArrayList<>())
                            .add(new LineChart.Line(
                                    reported.style(),
                                    curve.stream().map(StepLog.Round::value).toList()));
                }
            }
        }
        if (topics.isEmpty()) {
            return "";
        }
        List<ReportedSystem> trained =
                reportedSystems.stream().filter(each -> !each.steps().isEmpty()).toList();
        return Html.note("Each model after each round of training."
                        + (trained.size() > 1 ? " Where systems share a step, their lines cover one another." : ""))
                + charts(trained, Html.join(topics.entrySet(), each -> figure(each.getKey(), each.getValue())));
    }

    /** Figures in a grid, under a legend if they show several systems. */
    static String charts(List<ReportedSystem> reportedSystems, String figures) {
        return (reportedSystems.size() > 1
                        ? "<p class=legend>" + Html.join(reportedSystems, ReportedSystem::label) + "</p>"
                        : "")
                + "<div class=charts>" + figures + "</div>";
    }

    /** A model that is trained twice in a step, as in two directions, has two curves. */
    private static List<List<StepLog.Round>> curves(StepLog step) {
        List<List<StepLog.Round>> curves = new ArrayList<>();
        for (StepLog.Round round : step.rounds()) {
            curves.stream()
                    .filter(curve -> curve.get(0).model().equals(round.model())
                            && curve.get(0).number() + curve.size() == round.number())
                    .findFirst()
                    .ifPresentOrElse(curve -> curve.add(round), () -> curves.add(new ArrayList<>(List.of(round))));
        }
        // If each model of the step was trained for one round only, they are drawn as the points of a single curve.
        return curves.stream().anyMatch(curve -> curve.size() == 1) ? List.of(step.rounds()) : curves;
    }

    private static String figure(Topic topic, List<LineChart.Line> lines) {
        int rounds = lines.stream().mapToInt(line -> line.values().size()).max().orElseThrow();
        List<String> places = IntStream.range(topic.firstRound(), topic.firstRound() + rounds)
                .mapToObj(String::valueOf)
                .toList();
        return Html.figure(
                Html.escape(topic.model()),
                Html.escape(topic.step()),
                new LineChart("round", places, topic.measure(), lines).toSvg());
    }
}
