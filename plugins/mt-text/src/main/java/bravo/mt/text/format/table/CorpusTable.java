package bravo.mt.text.format.table;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.LanguageCodes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Finds the title, the header and the two columns of a table, and reads its pairs. */
record CorpusTable(List<String> columns, Header header) {
    /** How many rows are looked at to find the layout. */
    static final int SAMPLE = 50;

    CorpusTable {
        if (!columns.isEmpty() && (columns.size() != 2 || columns.get(0).equals(columns.get(1)))) {
            throw new BadInputException("'columns' takes the source's and the target's, as in [2, 3]");
        }
    }

    /** The first rows. */
    static List<TableRow> sample(Iterator<TableRow> rows) {
        List<TableRow> sample = new ArrayList<>();
        while (sample.size() < SAMPLE && rows.hasNext()) {
            sample.add(rows.next());
        }
        return sample;
    }

    /** The index of the header, or -1. */
    int headerIn(List<TableRow> sample, LanguagePair languages) {
        int first = firstFull(sample);
        if (first < 0 || header == Header.NO) {
            return -1;
        }
        boolean named = header == Header.YES || columns.stream().anyMatch(column -> !isNumber(column));
        return named || new ColumnHeadings(sample.get(first).cells()).looksLikeHeader(languages) ? first : -1;
    }

    /** The languages that the header names. */
    List<String> languages(Iterator<TableRow> rows) {
        List<TableRow> sample = sample(rows);
        int at = headerIn(sample, LanguagePair.of(null, null));
        List<String> named =
                at < 0 ? List.of() : new ColumnHeadings(sample.get(at).cells()).languages();
        return named.size() > 1 && columns.isEmpty() ? named : List.of();
    }

    void read(Iterator<TableRow> rows, CorpusInput input) throws IOException {
        List<TableRow> sample = sample(rows);
        int at = headerIn(sample, input.languages());
        Optional<TableRow> firstRow = sample.stream()
                .skip(Math.max(0, firstFull(sample)))
                .filter(row -> row.cells().size() > 1)
                .findFirst();
        if (firstRow.isEmpty()) {
            if (sample.stream().anyMatch(row -> row.filled() > 0) || rows.hasNext()) {
                throw new BadInputException(input.file() + " has only one column; name its separator with"
                        + " --set format=csv --set format.delimiter=X");
            }
            return;
        }
        Optional<LanguageCodes.Positions> chosen = choose(firstRow.get(), at >= 0, input);
        if (chosen.isEmpty()) {
            return;
        }
        int start = at + 1;
        while (at < 0 && sample.get(start).cells().size() < 2) {
            start++;
        }
        for (TableRow above : sample.subList(0, at < 0 ? start : at)) {
            if (above.filled() > 0) {
                input.warn("line " + above.line() + " is taken for a title, and left out");
            }
        }
        int width = firstRow.get().cells().size();
        for (TableRow row : sample.subList(start, sample.size())) {
            add(row, width, chosen.get(), input);
        }
        while (rows.hasNext()) {
            add(rows.next(), width, chosen.get(), input);
        }
    }

    private static void add(TableRow row, int width, LanguageCodes.Positions chosen, CorpusInput input)
            throws IOException {
        int size = row.cells().size();
        if (size < 2 && row.filled() == 0) {
            input.skip("blank");
            return;
        }
        if (size <= Math.max(chosen.source(), chosen.target())
                || row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
            throw BadInputException.at(
                    input.file(),
                    row.line(),
                    "the row has " + size + (size == 1 ? " cell" : " cells") + ", but the first has " + width
                            + "; mend it or, if tabs part cells that are in quotes, use --set format=csv");
        }
        input.add(row.cell(chosen.source()), row.cell(chosen.target()), row.line());
    }

    private Optional<LanguageCodes.Positions> choose(TableRow first, boolean isHeader, CorpusInput input) {
        ColumnHeadings headings = new ColumnHeadings(isHeader ? first.cells() : List.of());
        if (!columns.isEmpty()) {
            return Optional.of(new LanguageCodes.Positions(
                    column(columns.get(0), first, input), column(columns.get(1), first, input)));
        }
        Optional<LanguageCodes.Positions> named =
                headings.byLanguage(input.languages()).or(headings::byRole);
        if (named.isPresent()) {
            return named;
        }
        if (headings.languages().size() > 1 && input.languages().isKnown()) {
            input.hasOnly(headings.languages());
            return Optional.empty();
        }
        if (first.cells().stream().skip(2).allMatch(String::isBlank)) {
            return Optional.of(new LanguageCodes.Positions(0, 1));
        }
        throw unclear("it is not clear which columns hold the pairs", first, input);
    }

    private static int column(String name, TableRow first, CorpusInput input) {
        int index = isNumber(name)
                ? Integer.parseInt(name) - 1
                : new ColumnHeadings(first.cells()).indexOf(List.of(name.replace('_', ' ')));
        if (index < 0 || index >= first.cells().size()) {
            throw unclear("there is no column '" + name + "'", first, input);
        }
        return index;
    }

    private static BadInputException unclear(String cause, TableRow first, CorpusInput input) {
        StringJoiner choices = new StringJoiner(", ");
        for (int i = 0; i < first.cells().size(); i++) {
            choices.add(String.format(
                    Locale.ROOT, "%d '%.30s'", i + 1, first.cell(i).replaceAll("\\p{Cntrl}", " ")));
        }
        return BadInputException.at(
                input.file(),
                first.line(),
                cause + "; choose two of " + choices + ", as in --set 'format.columns=[1, 2]', and add"
                        + " --set format.header=yes if this row is a header");
    }

    /** The index of the first row that is more than a title, or -1. */
    private static int firstFull(List<TableRow> sample) {
        return IntStream.range(0, sample.size())
                .filter(i -> sample.get(i).filled() > 1)
                .findFirst()
                .orElse(-1);
    }

    private static boolean isNumber(String column) {
        return column.matches("[0-9]{1,6}");
    }
}
