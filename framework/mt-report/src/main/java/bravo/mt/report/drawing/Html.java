package bravo.mt.report.drawing;

import bravo.mt.report.table.TextTable;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds fragments of HTML. A parameter named {@code text} is escaped, and all others must be HTML already. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String table(TextTable text) {
        return table(
                text.header().stream().map(Html::escape).toList(),
                text.rows().stream()
                        .map(row -> row.stream().map(Html::escape).toList())
                        .toList());
    }

    /** A table whose first column heads the rows, and which scrolls sideways where it does not fit. */
    public static String table(List<String> header, List<List<String>> rows) {
        return "<div class=scroll tabindex=0><table><thead><tr>" + join(header, cell -> "<th>" + cell)
                + "<tbody>\n"
                + join(rows, row -> "<tr><th scope=row>" + String.join("<td>", row) + "\n") + "</table></div>\n";
    }

    public static String figure(String title, String detail, String body) {
        return "<figure><figcaption><b>" + title + "</b> " + detail + "</figcaption>\n" + body + "</figure>\n";
    }

    public static String note(String body) {
        return "<p class=note>" + body + "</p>\n";
    }

    public static String folded(String summary, String body) {
        return "<details><summary>" + summary + "</summary>" + body + "</details>\n";
    }

    public static String small(String body) {
        return " <small>" + body + "</small>";
    }

    public static String range(double low, double high) {
        return small(fill("%.1f to %.1f", low, high).replace('-', '−'));
    }

    /** A row's head and its other cells. */
    public static List<String> row(String head, Stream<String> cells) {
        return Stream.concat(Stream.of(head), cells).toList();
    }

    public static <T> String join(Collection<T> items, Function<T, String> markup) {
        return items.stream().map(markup).collect(Collectors.joining());
    }

    public static String count(long number, String noun) {
        return fill("%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    public static String fill(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
