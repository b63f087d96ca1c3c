package bravo.mt.support.verdict;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Verdicts as a TSV. A header, if there is one, says where the columns are. */
public final class VerdictFile {
    private static final List<String> COLUMNS = List.of("source", "output", "category", "correction", "judge");
    private static final List<String> REQUIRED = COLUMNS.subList(0, 3);

    /** A spreadsheet takes a cell that starts so for a formula or a quotation, unless an apostrophe comes first. */
    private static final Pattern ACTIVE = Pattern.compile("'*\\s*[=+\\-@\"]");

    private final InputFile file;
    private final List<Verdict> verdicts = new ArrayList<>();
    private List<String> columns = COLUMNS;

    private VerdictFile(InputFile file) {
        this.file = file;
    }

    /** The verdicts in the file's order, without the rows whose category is still empty. */
    static List<Verdict> read(InputFile file) throws IOException {
        VerdictFile reader = new VerdictFile(file);
        try (Stream<String> lines = file.lines()) {
            TsvRows.of(lines.toList()).forEach(row -> reader.readRow(row.line(), row.cells()));
        }
        return reader.verdicts;
    }

    /** The header and a line for each verdict. */
    public static List<String> lines(List<Verdict> verdicts) {
        return Stream.concat(Stream.of(COLUMNS), verdicts.stream().map(Verdict::fields))
                .map(cells -> cells.stream()
                        .map(cell -> ACTIVE.matcher(cell).lookingAt() ? "'" + cell : cell)
                        .collect(Collectors.joining("\t")))
                .toList();
    }

    private void readRow(long line, List<String> cells) {
        if (cells.stream().allMatch(cell -> Verdict.spaced(cell).isEmpty())) {
            return;
        }
        List<String> names = cells.stream()
                .map(cell -> keyword(cell).toLowerCase(Locale.ROOT))
                .toList();
        if (names.containsAll(REQUIRED)) {
            columns = names;
            return;
        }
        if (REQUIRED.stream().anyMatch(column -> columns.indexOf(column) >= cells.size())) {
            throw BadInputException.at(
                    file.path(),
                    line,
                    "too few columns (" + cells.size()
                            + "); give source, output and category, separated by tabs, or remove the line");
        }
        String name = keyword(cell(cells, "category"));
        Category category =
                name.isEmpty() ? Category.UNJUDGED : Category.named(name).orElseThrow(() -> unknown(line, name));
        if (category != Category.UNJUDGED) {
            verdicts.add(new Verdict(
                    text(cells, "source"),
                    text(cells, "output"),
                    category,
                    text(cells, "correction"),
                    text(cells, "judge")));
        }
    }

    private BadInputException unknown(long line, String name) {
        return BadInputException.at(
                file.path(),
                line,
                "'" + name + "' is no category; write exact, alternate, different,"
                        + " wrong or ungrammatical (a header must name the columns source, output and category)");
    }

    /** A cell without the apostrophe that protects it. */
    private String text(List<String> cells, String column) {
        String text = column.equals("judge") ? TsvRows.unquote(cell(cells, column)) : cell(cells, column);
        return text.startsWith("'") && ACTIVE.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    private String cell(List<String> cells, String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** A cell that is no sentence, so that quotes in it can only be a spreadsheet's. */
    private static String keyword(String cell) {
        return Verdict.spaced(cell.replace("\"", ""));
    }
}
