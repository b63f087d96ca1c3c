package bravo.mt.text.format.table;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.text.format.GlossaryRow;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;

/** Writes a glossary as a table, in which no cell is a formula. */
public final class GlossaryTable {
    private GlossaryTable() {}

    /** A row as a line of TSV. */
    public static String tsv(GlossaryRow row) {
        return cells(row)
                .map(cell -> TsvFormat.cell(cell.replaceAll("[\\t\\r\\n]", " ")))
                .collect(Collectors.joining("\t"));
    }

    /** Writes CSV with a header. */
    public static void writeCsv(List<GlossaryRow> rows, LanguagePair languages, Writer out) throws IOException {
        List<String> header = new ArrayList<>(ColumnHeadings.of(languages));
        header.addAll(List.of("probability", "count", "source example", "target example"));
        CSVPrinter table = CsvFormat.printer(out);
        table.printRecord(header);
        for (GlossaryRow row : rows) {
            table.printRecord(cells(row).map(FormulaGuard::guard).toArray());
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
