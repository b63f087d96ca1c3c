package bravo.mt.report.picture;

import bravo.mt.api.align.Link;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * One aligned pair, to be drawn with a row for each source word and a column for each target word.
 *
 * @param sure the gold links that must be found
 * @param possible the gold links that may be
 */
public record AlignmentPicture(
        List<String> source,
        List<String> target,
        Set<Link> links,
        ToDoubleFunction<Link> probability,
        Set<Link> sure,
        Set<Link> possible) {
    private static final String SHADES = " ░▒▓█";
    /** Control characters, which a terminal would obey and XML does not allow. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]");

    /** A grid for a terminal. Every word ends its line, so the cells line up however wide its characters are. */
    public String toText() {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < target.size(); column++) {
            text.append(" │  ".repeat(column))
                    .append(" ┌ ")
                    .append(printable(target.get(column)))
                    .append('\n');
        }
        for (int row = 0; row < source.size(); row++) {
            for (int column = 0; column < target.size(); column++) {
                text.append(cell(new Link(row, column)));
            }
            text.append(' ').append(printable(source.get(row))).append('\n');
        }
        return text.append("\n● link   ░▒▓█ probability")
                .append(possible.isEmpty() ? "" : "   [ ] sure   ( ) possible")
                .toString();
    }

    /** A self-contained SVG document. */
    public String toSvg() {
        return new AlignmentSvg(this).draw();
    }

    static String printable(String word) {
        return UNPRINTABLE.matcher(word).replaceAll("\uFFFD");
    }

    private String cell(Link link) {
        String frame = sure.contains(link) ? "[]" : possible.contains(link) ? "()" : "  ";
        char shade = SHADES.charAt((int) Math.round(probability.applyAsDouble(link) * (SHADES.length() - 1)));
        char mark = links.contains(link) ? '●' : shade == ' ' ? '·' : shade;
        return new String(new char[] {frame.charAt(0), mark, shade, frame.charAt(1)});
    }
}
