package bravo.mt.report.drawing;

/**
 * What draws one system, or one curve, in every chart of a page.
 *
 * @param index its place among the others, which gives it its colour
 */
public record SeriesStyle(int index, String name) {
    private static final int COLOURS = 8;

    /** The classes that draw in this colour; hollow and dashed once the colours are used up. */
    public String ink() {
        return "ink" + index % COLOURS + (index / COLOURS % 2 == 0 ? "" : " hollow");
    }

    /** The name behind a dot of the colour. */
    public String label() {
        return "<span class=\"system " + ink() + "\">" + Html.escape(name) + "</span>";
    }
}
