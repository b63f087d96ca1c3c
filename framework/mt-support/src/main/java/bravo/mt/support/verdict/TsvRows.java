package bravo.mt.support.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Splits a TSV into cells, and takes off the quotes that a spreadsheet put around them. A CSV parser would not do: in a
 * TSV that no spreadsheet wrote, quotes belong to the sentences and need not be balanced.
 */
final class TsvRows {
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");
    private static final Pattern PLAIN_CELL = Pattern.compile("[^\t\n]*+");
    private static final Pattern SPREADSHEET_CELL = Pattern.compile(QUOTED + "(?=[\t\n])|" + PLAIN_CELL);

    /** A cell that only a spreadsheet writes: quoted, with a doubled quote, a tab or a line break inside. */
    private static final Pattern ESCAPED = Pattern.compile("\"\"|[\t\n]");

    private TsvRows() {}

    /** The cells of a row, which starts at a line, counted from 1. */
    record Row(long line, List<String> cells) {}

    static List<Row> of(List<String> lines) {
        String text = String.join("\n", lines) + "\n";
        List<Row> rows = split(text, SPREADSHEET_CELL);
        List<String> cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
        if (cells.stream().anyMatch(TsvRows::hasOwnQuotes)) {
            return split(text, PLAIN_CELL).stream()
                    .map(row -> unquote(row, false))
                    .toList();
        }
        // Excel quotes every cell that holds a comma, and none without a reason.
        boolean bareCommas = cells.stream().anyMatch(cell -> cell.contains(",") && !isQuoted(cell));
        boolean escapes = cells.stream().anyMatch(TsvRows::isEscaped);
        boolean needless = cells.stream().anyMatch(cell -> isQuoted(cell) && !cell.matches("(?s).*[,;].*|\" .*|.* \""));
        boolean spreadsheet = escapes || !(bareCommas || needless);
        return rows.stream().map(row -> unquote(row, spreadsheet)).toList();
    }

    /** A cell without the quotes around it, if it has any. */
    static String unquote(String cell) {
        return isQuoted(cell) ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
    }

    private static Row unquote(Row row, boolean spreadsheet) {
        boolean all = spreadsheet
                || row.cells().stream()
                        .anyMatch(cell ->
                                isQuoted(cell) && isCategory(unquote(cell).strip()));
        return new Row(
                row.line(),
                row.cells().stream()
                        .map(cell -> all || isEscaped(cell) ? unquote(cell) : cell)
                        .toList());
    }

    private static List<Row> split(String text, Pattern cellPattern) {
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        long line = 1;
        for (int start = 0; start < text.length(); ) {
            Matcher matcher = cellPattern.matcher(text).region(start, text.length());
            String cell = matcher.lookingAt() ? matcher.group() : "";
            cells.add(cell);
            start += cell.length() + 1;
            if (text.charAt(start - 1) == '\n') {
                rows.add(new Row(line, List.copyOf(cells)));
                line += String.join("", cells).split("\n", -1).length;
                cells.clear();
            }
        }
        return rows;
    }

    /**
     * Whether a cell shows that no spreadsheet wrote the file: it has a quote and is not quoted, or it runs over a
     * category, from a sentence that opens a quotation to one that closes it.
     */
    private static boolean hasOwnQuotes(String cell) {
        return isQuoted(cell) ? Stream.of(cell.split("[\t\n]")).anyMatch(TsvRows::isCategory) : cell.contains("\"");
    }

    private static boolean isCategory(String cell) {
        return cell.equalsIgnoreCase("category") || Category.named(cell).isPresent();
    }

    private static boolean isQuoted(String cell) {
        return QUOTED.matcher(cell).matches();
    }

    private static boolean isEscaped(String cell) {
        return isQuoted(cell) && ESCAPED.matcher(cell).find();
    }
}
