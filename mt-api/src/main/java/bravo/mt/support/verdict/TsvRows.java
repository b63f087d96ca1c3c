package bravo.mt.support.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a TSV into cells, and takes off the quotes that a spreadsheet put around them. A CSV parser would not do: in a
 * TSV that no spreadsheet wrote, quotes belong to the sentences and need not be balanced.
 */
final class TsvRows {
    /** It holds no tab, so a quotation that one sentence opens and a later one closes joins no cells. */
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\t]++|\"\")*+\"");

    private static final Pattern CELL = Pattern.compile(QUOTED + "(?=[\t\n])|[^\t\n]*+");

    /** No sentence is written so: with a doubled quote or a line break between its quotes. */
    private static final Pattern ESCAPED = Pattern.compile("\"\"|\n");

    private TsvRows() {}

    /** The cells of a row, which starts at a line, counted from 1. */
    record Row(long line, List<String> cells) {}

    static List<Row> of(List<String> lines) {
        List<Row> rows = split(String.join("\n", lines) + "\n");
        List<String> cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
        // A spreadsheet quotes every cell that holds a quote. Excel quotes every cell that holds a comma too.
        boolean bareQuotes = cells.stream().anyMatch(cell -> cell.contains("\"") && !isQuoted(cell));
        boolean bareCommas = cells.stream().anyMatch(cell -> cell.contains(",") && !isQuoted(cell));
        boolean escapes = cells.stream().anyMatch(TsvRows::isEscaped);
        boolean needless = cells.stream().anyMatch(cell -> isQuoted(cell) && !cell.matches("(?s).*[,;].*|\" .*|.* \""));
        boolean spreadsheet = !bareQuotes && (escapes || !(bareCommas || needless));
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

    private static List<Row> split(String text) {
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        long line = 1;
        for (int start = 0; start < text.length(); ) {
            String cell = cellAt(text, start);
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

    private static String cellAt(String text, int start) {
        Matcher matcher = CELL.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.group() : "";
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
