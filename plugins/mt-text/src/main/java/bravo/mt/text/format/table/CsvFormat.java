package bravo.mt.text.format.table;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.CorpusOutput;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.io.FileHead;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Comma-separated values as in RFC 4180, or with the semicolons or tabs that spreadsheets also write. */
@Plugin(name = "csv", description = "A spreadsheet's rows, with commas or semicolons between the columns")
public record CsvFormat(
        @Setting("The source's and the target's column, by heading or by number from 1")
        List<String> columns,

        @Setting("Whether the first row names the columns") Header header,

        @Setting("What parts the cells; found from the first rows if left out") @Nullable
        String delimiter)
        implements CorpusFormat {
    /** On a tie the earlier wins, since the later ones are more likely to be punctuation within a sentence. */
    private static final List<String> DELIMITERS = List.of("\t", ";", ",");

    public CsvFormat() {
        this(List.of(), Header.AUTO, null);
    }

    public CsvFormat {
        if (delimiter != null && !delimiter.matches("[^\"\r\n]+")) {
            throw new BadInputException("'delimiter' cannot be empty, a quotation mark or a line break");
        }
    }

    @Override
    public List<String> endings() {
        return List.of(".csv");
    }

    @Override
    public Resemblance recognize(byte[] head) {
        String first = FileHead.text(head).lines().findFirst().orElse("").replace("\"", "");
        return new ColumnHeadings(List.of(first.split("[,;]", -1))).looksLikeHeader(LanguagePair.of(null, null))
                ? Resemblance.LIKELY
                : Resemblance.NONE;
    }

    @Override
    public List<String> languages(InputFile file) throws IOException {
        try (Stream<String> lines = file.lines()) {
            return new CorpusTable(columns, header).languages(new CsvRows(file, lines, delimiterOf(file)));
        }
    }

    @Override
    public void read(CorpusInput input) throws IOException {
        InputFile file = input.file();
        try (Stream<String> lines = file.lines()) {
            new CorpusTable(columns, header).read(new CsvRows(file, lines, delimiterOf(file)), input);
        }
    }

    @Override
    public void write(Pairs pairs, CorpusOutput output) throws IOException {
        CSVPrinter rows = printer(output.writer());
        rows.printRecord(ColumnHeadings.of(output.languages()));
        pairs.forEach(pair -> rows.printRecord(cell(pair.source()), cell(pair.target())));
    }

    /** Starts a file with the byte-order mark, without which Excel does not take it for UTF-8. */
    static CSVPrinter printer(Writer out) throws IOException {
        out.write('\uFEFF');
        return CSVFormat.DEFAULT
                .builder()
                .setQuoteMode(QuoteMode.ALL)
                .setRecordSeparator('\n')
                .get()
                .print(out);
    }

    private static String cell(String text) {
        return FormulaGuard.guard(text).replace("\r\n", "\n");
    }

    String delimiterOf(InputFile file) throws IOException {
        if (delimiter != null) {
            return delimiter;
        }
        try (Stream<String> lines = file.lines()) {
            Matcher declared = CsvRows.DECLARATION.matcher(lines.findFirst().orElse(""));
            if (declared.matches()) {
                return declared.group(1);
            }
        }
        String best = ",";
        long bestRows = 0;
        for (String candidate : DELIMITERS) {
            long rows = evenRows(file, candidate);
            if (rows > bestRows) {
                best = candidate;
                bestRows = rows;
            }
        }
        return best;
    }

    /** How many of the first rows a delimiter cuts into one and the same number of cells. */
    private static long evenRows(InputFile file, String candidate) throws IOException {
        Map<Integer, Long> widths = new HashMap<>();
        try (Stream<String> lines = file.lines()) {
            Iterator<TableRow> rows = new CsvRows(file, lines, candidate);
            for (int i = 0; i < CorpusTable.SAMPLE && rows.hasNext(); i++) {
                widths.merge(rows.next().cells().size(), 1L, Long::sum);
            }
        } catch (BadInputException e) {
            // The rows before the fault still count. If this delimiter wins, reading meets the fault again.
            return commonest(widths);
        }
        return commonest(widths);
    }

    private static long commonest(Map<Integer, Long> widths) {
        widths.remove(1);
        return widths.values().stream().max(Long::compare).orElse(0L);
    }
}
