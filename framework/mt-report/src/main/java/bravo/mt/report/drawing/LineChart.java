package bravo.mt.report.drawing;

import java.util.List;

/** Lines over evenly spaced, labelled places, as SVG. */
public record LineChart(String across, List<String> places, String measure, List<Line> lines) {
    private static final int LEFT = 54;
    private static final int TOP = 10;
    private static final int WIDTH = 288;
    private static final int HEIGHT = 160;
    private static final int MOST_LABELS = 8;

    /** A system's value at each of the first places. */
    public record Line(SeriesStyle style, List<Double> values) {}

    public String toSvg() {
        Axis axis =
                Axis.over(lines.stream().flatMap(line -> line.values().stream()).mapToDouble(Double::doubleValue));
        StringBuilder svg = new StringBuilder(Html.fill(
                "<svg class=\"lines\" viewBox=\"0 0 350 212\" role=\"img\" aria-label=\"%s by %s\">",
                Html.escape(measure), across));
        for (double tick : axis.ticks()) {
            svg.append(Html.fill(
                    "<path class=\"rule\" d=\"M%d %.1fh%d\"/>"
                            + "<text class=\"end\" x=\"%d\" y=\"%2$.1f\" dy=\"4\">%s</text>",
                    LEFT, y(axis, tick), WIDTH, LEFT - 6, axis.label(tick)));
        }
        for (int place = 0; place < places.size(); place += (places.size() - 1) / MOST_LABELS + 1) {
            svg.append(
                    Html.fill("<text x=\"%.1f\" y=\"%d\">%s</text>", x(place), TOP + HEIGHT + 17, places.get(place)));
        }
        svg.append(Html.fill("<text x=\"%d\" y=\"%d\">%s</text>", LEFT + WIDTH / 2, TOP + HEIGHT + 36, across));
        svg.append(Html.fill(
                "<text transform=\"translate(11 %d) rotate(-90)\">%s</text>", TOP + HEIGHT / 2, Html.escape(measure)));
        return svg + Html.join(lines, line -> draw(line, axis)) + "</svg>\n";
    }

    private String draw(Line line, Axis axis) {
        StringBuilder points = new StringBuilder();
        StringBuilder dots = new StringBuilder();
        for (int place = 0; place < line.values().size(); place++) {
            double value = line.values().get(place);
            if (Double.isFinite(value)) {
                points.append(Html.fill("%.1f,%.1f ", x(place), y(axis, value)));
                dots.append(Html.fill(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.6\"><title>%s: %.2f</title></circle>",
                        x(place), y(axis, value), Html.escape(line.style().name()), value));
            }
        }
        return Html.fill(
                "<g class=\"%s\"><polyline points=\"%s\"/>%s</g>", line.style().cssClasses(), points, dots);
    }

    private double x(int place) {
        return LEFT + WIDTH * (place + 0.5) / places.size();
    }

    private static double y(Axis axis, double value) {
        return TOP + HEIGHT * (1 - axis.share(value));
    }
}
