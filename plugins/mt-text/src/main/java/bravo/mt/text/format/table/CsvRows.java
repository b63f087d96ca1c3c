package bravo.mt.text.format.table;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a CSV file, parsed from its decoded lines. */
final class CsvRows implements Iterator<TableRow> {
    /** Excel's way to name the delimiter, which is no row. */
    static final Pattern DECLARATION = Pattern.compile("sep=([^\"])");

    private static final int MAX_ROW_CHARS = 1 << 24;

    private final InputFile file;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long line = 1;
    private long rowChars;

    CsvRows(InputFile file, Stream<String> lines, String delimiter) throws IOException {
        this.file = file;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        parser = format.parse(new JoinedLines(lines.iterator()));
        records = parser.iterator();
    }

    @Override
    public boolean hasNext() {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw unbalanced();
            }
            throw e;
        }
    }

    @Override
    public TableRow next() {
        TableRow row = new TableRow(records.next().toList(), line);
        line = parser.getCurrentLineNumber() + 1;
        rowChars = 0;
        return row;
    }

    private BadInputException unbalanced() {
        return BadInputException.at(
                file, line, "a quoted cell does not end where it should; close it, and double the quotes inside it");
    }

    private final class JoinedLines extends Reader {
        private final Iterator<String> lines;
        private CharBuffer rest = CharBuffer.allocate(0);

        JoinedLines(Iterator<String> lines) {
            this.lines = lines;
        }

        @Override
        public int read(char[] buffer, int offset, int length) {
            if (!rest.hasRemaining()) {
                if (!lines.hasNext()) {
                    return -1;
                }
                if (rowChars > MAX_ROW_CHARS) {
                    throw unbalanced();
                }
                String text = lines.next();
                rest = CharBuffer.wrap(line == 1 && DECLARATION.matcher(text).matches() ? "\n" : text + "\n");
                rowChars += rest.remaining();
            }
            int count = Math.min(length, rest.remaining());
            rest.get(buffer, offset, count);
            return count;
        }

        @Override
        public void close() {}
    }
}
