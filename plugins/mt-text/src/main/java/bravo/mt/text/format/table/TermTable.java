package bravo.mt.text.format.table;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.LanguageCodes;
import bravo.mt.text.format.Term;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a glossary in TSV or CSV. Unlike a corpus's table, it may have notes in further columns, and section headings
 * between its rows.
 */
public final class TermTable {
    /** A header stands within this many rows of the top, blank ones apart. */
    private static final int TITLE_ROWS = 5;

    private static final Pattern KIND_OF_TERM = Pattern.compile("(?i)[ _](term|word|phrase)s?$");
    private static final Pattern NUMBER = Pattern.compile("[0-9.,\\s]*");

    private final InputFile file;
    private final LanguagePair languages;
    private final List<TableRow> rows;

    private TermTable(InputFile file, LanguagePair languages, List<TableRow> rows) {
        this.file = file;
        this.languages = languages;
        this.rows = rows;
    }

    /** Every row below the header, if there is one. A row that is no entry has an empty side. */
    public static List<Term> read(InputFile file, LanguagePair languages) throws IOException {
        List<TableRow> rows = rows(file);
        if (!rows.isEmpty() && rows.stream().allMatch(row -> row.filled() < 2)) {
            throw BadInputException.at(
                    file,
                    rows.get(0).line(),
                    "no row has both a term and its translation; part them with a tab, a comma or a semicolon");
        }
        return new TermTable(file, languages, rows).terms();
    }

    private static List<TableRow> rows(InputFile file) throws IOException {
        boolean tabs;
        try (Stream<String> lines = file.lines()) {
            List<String> head = lines.filter(line -> !line.isBlank())
                    .limit(CorpusTable.SAMPLE)
                    .toList();
            tabs = !file.name().toLowerCase(Locale.ROOT).endsWith(".csv")
                    && head.stream().anyMatch(line -> line.contains("\t"))
                    && !head.stream().allMatch(line -> line.matches("\".*\""));
        }
        List<TableRow> rows = new ArrayList<>();
        try (Stream<String> lines = file.lines()) {
            (tabs ? TsvFormat.rows(lines) : new CsvRows(file, lines, new CsvFormat().delimiterOf(file)))
                    .forEachRemaining(rows::add);
        }
        rows.removeIf(row -> row.filled() == 0);
        return rows;
    }

    private List<Term> terms() {
        int header = IntStream.range(0, Math.min(TITLE_ROWS, rows.size()))
                .filter(at -> isHeader(rows.get(at)))
                .findFirst()
                .orElse(-1);
        ColumnHeadings headings = header < 0 ? new ColumnHeadings(List.of()) : headings(rows.get(header));
        List<TableRow> body = rows.subList(header + 1, rows.size());
        Optional<LanguageCodes.Positions> named = headings.byLanguage(languages).or(headings::byRole);
        if (header >= 0 && named.isEmpty() && languages.isKnown()) {
            throw BadInputException.at(
                    file,
                    rows.get(header).line(),
                    "the columns are of " + String.join(", ", headings.languages()) + ", but the model translates "
                            + languages.source() + " into " + languages.target() + "; use a glossary of those");
        }
        LanguageCodes.Positions columns = named.orElseGet(() -> firstColumnsOfText(body));
        int probability = header < 0 ? columns.target() + 1 : headings.indexOf(List.of("probability"));
        return body.stream()
                .map(row -> new Term(
                        row.cell(columns.source()),
                        row.cell(columns.target()),
                        Term.probabilityOf(probability < 0 ? "" : row.cell(probability)),
                        row.line()))
                .toList();
    }

    /**
     * Whether a row is the header. Short words such as "de" and "to" are also language codes, so languages other than
     * the model's are recognized only by their full names.
     */
    private boolean isHeader(TableRow row) {
        ColumnHeadings headings = headings(row);
        ColumnHeadings names = new ColumnHeadings(
                headings.cells().stream().filter(cell -> cell.length() > 3).toList());
        return row.cells().stream().allMatch(cell -> Term.probabilityOf(cell).isEmpty())
                && (headings.byLanguage(languages).isPresent()
                        || headings.byRole().isPresent()
                        || names.languages().size() > 1);
    }

    /** "French term" heads the same column as "French". */
    private static ColumnHeadings headings(TableRow row) {
        return new ColumnHeadings(row.cells().stream()
                .map(cell -> KIND_OF_TERM.matcher(cell.strip()).replaceFirst(""))
                .toList());
    }

    /** Passes over columns that are empty, or only number the rows. */
    private static LanguageCodes.Positions firstColumnsOfText(List<TableRow> body) {
        BitSet withText = new BitSet();
        for (TableRow row : body) {
            if (row.filled() > 1) {
                IntStream.range(0, row.cells().size())
                        .filter(column -> !withText.get(column)
                                && !NUMBER.matcher(row.cell(column)).matches())
                        .forEach(withText::set);
            }
        }
        int[] columns = withText.stream().limit(2).toArray();
        return columns.length < 2
                ? new LanguageCodes.Positions(0, 1)
                : new LanguageCodes.Positions(columns[0], columns[1]);
    }
}
