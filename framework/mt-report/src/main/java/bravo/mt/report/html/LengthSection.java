package bravo.mt.report.html;

import bravo.mt.api.eval.Segment;
import bravo.mt.report.compare.MetricComparison;
import bravo.mt.report.compare.SentenceStatistics;
import bravo.mt.report.compare.SystemComparison;
import bravo.mt.report.drawing.Html;
import bravo.mt.report.drawing.LineChart;
import bravo.mt.report.table.TextTable;
import bravo.mt.support.WhitespaceWords;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Each score on the sentences of each length, in bands of about equal numbers of sentences. */
record LengthSection(SystemComparison comparison, List<ReportedSystem> reportedSystems) {
    private static final int BANDS = 6;

    private record Band(String label, List<Integer> sentences) {}

    String html() {
        List<Band> bands = bands();
        String charts = Html.join(ScoreSection.headlined(comparison), measure -> figure(measure, bands));
        if (bands.size() < 2 || charts.isEmpty()) {
            return "";
        }
        String sizes = bands.stream()
                .map(band -> TextTable.format(band.sentences().size()))
                .collect(Collectors.joining(", "));
        return Html.note("Scores by the length of the first reference. The bands hold " + sizes + " sentences.")
                + TrainingSection.charts(reportedSystems, charts);
    }

    private String figure(MetricComparison measure, List<Band> bands) {
        List<LineChart.Line> lines = new ArrayList<>();
        for (ReportedSystem reported : reportedSystems) {
            List<double[]> rows = measure.results().get(reported.index()).rows();
            List<Double> scores = bands.stream()
                    .map(band -> SentenceStatistics.sum(
                            band.sentences().stream().map(rows::get).toList()))
                    .map(sum -> MetricComparison.headline(measure.metric(), sum))
                    .toList();
            lines.add(new LineChart.Line(reported.style(), scores));
        }
        String title = ScoreSection.title(measure);
        List<String> labels = bands.stream().map(Band::label).toList();
        return Html.figure(Html.escape(title), "", new LineChart("words", labels, title, lines).toSvg());
    }

    private List<Band> bands() {
        List<Segment> segments = comparison.systems().get(0).segments();
        NavigableMap<Integer, List<Integer>> byLength = new TreeMap<>();
        for (int line = 0; line < segments.size(); line++) {
            byLength.computeIfAbsent(
                            WhitespaceWords.of(segments.get(line).references().get(0))
                                    .size(),
                            key -> new ArrayList<>())
                    .add(line);
        }
        List<Band> bands = new ArrayList<>();
        int left = segments.size();
        while (!byLength.isEmpty()) {
            int shortest = byLength.firstKey();
            int longest = shortest;
            List<Integer> lines = new ArrayList<>();
            // Each band takes an equal share of the remaining sentences, and also the remainder if that would be too
            // small for a band of its own.
            while (!byLength.isEmpty()
                    && (lines.size() * (BANDS - bands.size()) < left
                            || (left - lines.size()) * 2 * BANDS < segments.size())) {
                longest = byLength.firstKey();
                lines.addAll(byLength.pollFirstEntry().getValue());
            }
            left -= lines.size();
            bands.add(new Band(shortest + (longest > shortest ? "–" + longest : ""), lines));
        }
        return bands;
    }
}
