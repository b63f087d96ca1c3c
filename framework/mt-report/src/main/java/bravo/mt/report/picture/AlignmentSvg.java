package bravo.mt.report.picture;

import bravo.mt.api.align.Link;
import bravo.mt.report.drawing.Html;
import java.util.List;
import java.util.Locale;

/** Draws an {@link AlignmentPicture} as SVG, in which the words stay text. */
final class AlignmentSvg {
    private static final int CELL = 22;
    private static final int MARGIN = 12;
    private static final int LEGEND_STEP = 130;
    /** Characters from this code point on may be full-width. */
    private static final int FIRST_WIDE = 0x1100;

    private static final String HEAD = """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d">
            <style>
            text { font: 13px monospace; fill: #222; dominant-baseline: central }
            .grid { stroke: #ddd }
            .shade { fill: #86b8f0 }
            .link { fill: #111 }
            .sure, .possible { fill: none; stroke: #d95f02; stroke-width: 2 }
            .possible { stroke-width: 1; stroke-dasharray: 3 2 }
            </style>
            <rect width="100%%" height="100%%" fill="#fff"/>
            """;

    private final AlignmentPicture picture;
    private final StringBuilder svg = new StringBuilder();
    private final int left;
    private final int top;
    private final int right;
    private final int bottom;

    AlignmentSvg(AlignmentPicture picture) {
        this.picture = picture;
        left = 2 * MARGIN + widest(picture.source());
        top = 2 * MARGIN + widest(picture.target());
        right = left + CELL * picture.target().size();
        bottom = top + CELL * picture.source().size();
    }

    String draw() {
        // The last column's word leans out by half its length.
        add(HEAD, Math.max(right + top / 2, 4 * LEGEND_STEP + MARGIN), bottom + CELL + 2 * MARGIN);
        for (int column = 0; column < picture.target().size(); column++) {
            String place = "transform=\"translate(" + (left + column * CELL + CELL / 2) + " " + (top - 6) + ")";
            text(place + " rotate(-60)\"", picture.target().get(column));
        }
        for (int row = 0; row < picture.source().size(); row++) {
            text(
                    at(left - 6, top + row * CELL) + " text-anchor=\"end\"",
                    picture.source().get(row));
            for (int column = 0; column < picture.target().size(); column++) {
                cell(new Link(row, column), left + column * CELL, top + row * CELL);
            }
        }
        rules();
        legend(bottom + MARGIN);
        return svg.append("</svg>\n").toString();
    }

    private void cell(Link link, int x, int y) {
        double probability = picture.probability().applyAsDouble(link);
        if (probability >= 0.01) {
            shade(x, y, probability);
        }
        if (picture.links().contains(link)) {
            dot(x, y);
        }
        if (picture.possible().contains(link)) {
            frame(x, y, picture.sure().contains(link) ? "sure" : "possible");
        }
    }

    private void rules() {
        svg.append("<path class=\"grid\" d=\"");
        for (int x = left; x <= right; x += CELL) {
            add("M%d %dV%d", x, top, bottom);
        }
        for (int y = top; y <= bottom; y += CELL) {
            add("M%d %dH%d", left, y, right);
        }
        svg.append("\"/>\n");
    }

    private void legend(int y) {
        dot(caption(0, y, "link"), y);
        shade(caption(1, y, "probability"), y, 0.6);
        if (!picture.possible().isEmpty()) {
            frame(caption(2, y, "sure"), y, "sure");
            frame(caption(3, y, "possible"), y, "possible");
        }
    }

    /** Writes one caption of the legend, and returns where its symbol goes. */
    private int caption(int index, int y, String caption) {
        int x = MARGIN + index * LEGEND_STEP;
        text(at(x + CELL + 4, y), caption);
        return x;
    }

    private void shade(int x, int y, double probability) {
        add("<rect class=\"shade\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%3$d\"", x, y, CELL);
        add(" opacity=\"%.2f\"><title>%1$.3f</title></rect>\n", probability);
    }

    private void dot(int x, int y) {
        add("<circle class=\"link\" cx=\"%d\" cy=\"%d\" r=\"3.5\"/>\n", x + CELL / 2, y + CELL / 2);
    }

    private void frame(int x, int y, String kind) {
        add("<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%4$d\"/>\n", kind, x + 2, y + 2, CELL - 4);
    }

    private void text(String attributes, String word) {
        add("<text %s>%s</text>\n", attributes, Html.escape(AlignmentPicture.printable(word)));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }

    private static String at(int x, int rowTop) {
        return "x=\"" + x + "\" y=\"" + (rowTop + CELL / 2) + "\"";
    }

    /** The room for the longest word, in pixels. */
    private static int widest(List<String> words) {
        return words.stream()
                .mapToInt(word -> word.codePoints()
                        .map(letter -> letter < FIRST_WIDE ? 8 : 16)
                        .sum())
                .reduce(0, Math::max);
    }
}
