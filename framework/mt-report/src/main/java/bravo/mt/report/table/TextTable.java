package bravo.mt.report.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text under a header, for a terminal or a report. Columns of numbers are set to the right. */
public record TextTable(List<String> header, List<List<String>> rows) {
    private static final Pattern NUMBER = Pattern.compile("-?[\\d,.]*%?");

    /** A number as people read it: a count in full, and anything else to two decimals. */
    public static String format(Number number) {
        return number instanceof Double || number instanceof Float
                ? String.format(Locale.ROOT, "%.2f", number.doubleValue())
                : String.format(Locale.ROOT, "%,d", number.longValue());
    }

    /** The table as lines of aligned columns. */
    public String toText() {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        List<String> formats = IntStream.range(0, header.size())
                .mapToObj(column -> (isNumeric(column) ? "%" : "%-")
                        + all.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max) + "s")
                .toList();
        String format = String.join("  ", formats);
        return all.stream()
                .map(row -> String.format(Locale.ROOT, format, row.toArray()).stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    private boolean isNumeric(int column) {
        return rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
    }
}
