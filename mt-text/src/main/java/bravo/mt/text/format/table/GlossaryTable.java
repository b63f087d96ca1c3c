package bravo.mt.text.format.table;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.text.format.GlossaryRow;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes a glossary as a table, in which no cell is a formula. */
public final class GlossaryTable {
    private GlossaryTable() {}

    /** A row as a line of TSV. */
    public static String tsv(GlossaryRow row) {
        return cells(row)
                .map(cell -> TsvFormat.cell(cell.replaceAll("[\\t\\r\\n]", " ")))
                .collect(Collectors.joining("\t"));
    }

    /** Writes CSV with a header, and with the byte-order mark by which Excel knows UTF-8. */
    public static void writeCsv(List<GlossaryRow> rows, LanguagePair languages, Writer out) throws IOException {
        CSVFormat quoted = CSVFormat.DEFAULT
                .builder()
                .setQuoteMode(QuoteMode.ALL)
                .setRecordSeparator('\n')
                .get();
        List<String> header = new ArrayList<>(Headings.of(languages));
        header.addAll(List.of("probability", "count", "source example", "target example"));
        out.write('\uFEFF');
        quoted.printRecord(out, header.toArray());
        for (GlossaryRow row : rows) {
            quoted.printRecord(out, cells(row).map(Formulas::guard).toArray());
        }
    }

    private static Stream<String> cells(GlossaryRow row) {
        return Stream.of(
                row.source(),
                row.target(),
                row.probabilityText(),
                row.countText(),
                row.sourceExample(),
                row.targetExample());
    }
}
