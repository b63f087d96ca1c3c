package bravo.mt.report.picture;

import bravo.mt.report.drawing.Html;
import bravo.mt.report.drawing.LineChart;
import bravo.mt.report.drawing.SeriesStyle;
import bravo.mt.report.picture.LearningCurve.Stretch;
import java.util.List;
import java.util.function.Function;

/** A learning curve as an SVG file: the two scores on the left, and their difference on the right. */
final class LearningCurveSvg {
    private static final String FRAME = """
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 730 256" width="876" font-family="sans-serif">
            <style>
            text { fill: #555; font-size: 11.5px; text-anchor: middle }
            .end { text-anchor: end }
            .rule { stroke: #ddd }
            .ink0 { color: #1f5fa8 } .ink1 { color: #d9730d } .ink2 { color: #148a68 }
            polyline { fill: none; stroke: currentColor; stroke-width: 1.8 }
            circle, tspan { fill: currentColor }
            </style>
            <rect width="730" height="256" fill="#fff"/>
            <text x="203" y="22"><tspan class="ink0">● with learning, %.2f</tspan>
            <tspan class="ink1" dx="12">● without, %.2f</tspan></text>
            <text x="568" y="22"><tspan class="ink2">● gain, %.2f over the whole text</tspan></text>
            <svg x="5" y="34" width="350" height="212">%s</svg>
            <svg x="370" y="34" width="350" height="212">%s</svg>
            </svg>
            """;

    private LearningCurveSvg() {}

    static String of(LearningCurve curve) {
        List<String> places = curve.stretches().stream()
                .map(stretch -> Html.fill("%,d", stretch.last()))
                .toList();
        List<LineChart.Line> scores =
                List.of(line(curve, 0, "with learning", Stretch::learning), line(curve, 1, "without", Stretch::plain));
        List<LineChart.Line> gain = List.of(line(curve, 2, "gain", Stretch::gain));
        String across = "sentences translated";
        return Html.fill(
                FRAME,
                curve.whole().learning(),
                curve.whole().plain(),
                curve.whole().gain(),
                new LineChart(across, places, curve.measure() + " of each stretch", scores).toSvg(),
                new LineChart(across, places, "difference", gain).toSvg());
    }

    private static LineChart.Line line(LearningCurve curve, int ink, String name, Function<Stretch, Double> value) {
        return new LineChart.Line(
                new SeriesStyle(ink, name),
                curve.stretches().stream().map(value).toList());
    }
}
