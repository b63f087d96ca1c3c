package bravo.mt.report.drawing;

/**
 * The colour and line style of one system, or one curve, which are the same in every chart of a page.
 *
 * @param index its place among the others, which gives it its colour
 */
public record SeriesStyle(int index, String name) {
    private static final int COLOURS = 8;

    /** The CSS classes for this series. Once the colours are used up, they repeat with hollow dots and dashed lines. */
    public String cssClasses() {
        return "ink" + index % COLOURS + (index / COLOURS % 2 == 0 ? "" : " hollow");
    }

    /** A legend entry: a dot in this colour, and then the name. */
    public String label() {
        return "<span class=\"system " + cssClasses() + "\">" + Html.escape(name) + "</span>";
    }
}
