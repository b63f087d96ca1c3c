package bravo.mt.text.format.table;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.CorpusOutput;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.io.FileHead;
import bravo.mt.text.format.LineBreakRemover;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * A row on each line, with tabs between cells. A quotation mark is text, as corpora have it, except in a cell that is
 * quoted just as a spreadsheet quotes one that holds such marks.
 */
@Plugin(name = "tsv", description = "A pair on each line, with tabs between the columns")
public record TsvFormat(
        @Setting("The source's and the target's column, by heading or by number from 1")
        List<String> columns,

        @Setting("Whether the first row names the columns") Header header)
        implements CorpusFormat {
    public TsvFormat() {
        this(List.of(), Header.AUTO);
    }

    @Override
    public List<String> endings() {
        return List.of(".tsv", ".tab");
    }

    @Override
    public Resemblance recognize(byte[] head) {
        return FileHead.separatedBy("\t", head);
    }

    @Override
    public List<String> languages(InputFile file) throws IOException {
        try (Stream<String> lines = file.lines()) {
            return new CorpusTable(columns, header).languages(rows(lines));
        }
    }

    @Override
    public void read(CorpusInput input) throws IOException {
        try (Stream<String> lines = input.file().lines()) {
            List<TableRow> sample = CorpusTable.sample(rows(lines));
            if (sample.size() > 1
                    && sample.stream().flatMap(row -> row.cells().stream()).allMatch(TsvFormat::isInQuotes)) {
                List<String> first = sample.get(0).cells().stream()
                        .map(cell -> cell.replace("\"", ""))
                        .toList();
                if (new ColumnHeadings(first).looksLikeHeader(input.languages())) {
                    // A header has no quotes of its own, so they are the exporter's.
                    new CsvFormat(columns, header, "\t").read(input);
                    return;
                }
                input.warn("every cell is in quotes, which are read as text; --set format=csv takes them off");
            }
        }
        try (Stream<String> lines = input.file().lines()) {
            new CorpusTable(columns, header).read(rows(lines), input);
        }
    }

    @Override
    public void write(Pairs pairs, CorpusOutput output) throws IOException {
        LineBreakRemover cells = LineBreakRemover.forCells();
        List<TableRow> firstRows = new ArrayList<>();
        pairs.forEach(pair -> {
            TableRow row = new TableRow(
                    List.of(cell(cells.remove(pair.source())), cell(cells.remove(pair.target()))), pair.line());
            if (firstRows.size() == CorpusTable.SAMPLE) {
                write(row.cells(), output);
            } else {
                firstRows.add(row);
                if (firstRows.size() == CorpusTable.SAMPLE) {
                    writeFirst(firstRows, output);
                }
            }
        });
        if (firstRows.size() < CorpusTable.SAMPLE) {
            writeFirst(firstRows, output);
        }
        cells.report(output.job());
    }

    /** Writes the first rows, after a header only if a reader would otherwise mistake a pair for one. */
    private static void writeFirst(List<TableRow> rows, CorpusOutput output) throws IOException {
        if (new CorpusTable(List.of(), Header.AUTO).headerIn(rows, output.languages()) >= 0) {
            write(ColumnHeadings.of(output.languages()), output);
        }
        for (TableRow row : rows) {
            write(row.cells(), output);
        }
    }

    private static void write(List<String> cells, CorpusOutput output) throws IOException {
        output.writer().append(String.join("\t", cells)).append('\n');
    }

    static String cell(String text) {
        String cell = FormulaGuard.guard(text);
        return isEscaped(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    static Iterator<TableRow> rows(Stream<String> lines) {
        AtomicLong number = new AtomicLong();
        return lines.map(line -> new TableRow(
                        Stream.of(line.split("\t", -1)).map(TsvFormat::unescape).toList(), number.incrementAndGet()))
                .iterator();
    }

    private static String unescape(String cell) {
        return isEscaped(cell) ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
    }

    private static boolean isInQuotes(String cell) {
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    }

    private static boolean isEscaped(String cell) {
        String inner = isInQuotes(cell) ? cell.substring(1, cell.length() - 1) : "";
        return inner.contains("\"\"") && !inner.replace("\"\"", "").contains("\"");
    }
}
