package bravo.mt.lm.arpa;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines of an ARPA file that are not blank, each cut into fields at spaces and tabs. */
final class ArpaLines implements AutoCloseable {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");

    /** So many digits are exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private final Path path;
    private final Stream<String> stream;
    private final Iterator<String> lines;
    private long number;
    private String line = "";
    private byte[] bytes = new byte[0];

    /** Field {@code i} is {@code bytes[bounds[2 i]..bounds[2 i + 1])}. */
    private int[] bounds = new int[0];

    private int fields;

    /** By byte: 0 for one that separates fields, and 1 for any other. */
    private final int[] inField = IntStream.range(0, 256)
            .map(c -> c == ' ' || c == '\t' || c == '\r' ? 0 : 1)
            .toArray();

    ArpaLines(InputFile file) throws IOException {
        path = file.path();
        stream = file.lines();
        lines = stream.iterator();
    }

    /** Moves to the next line, which must be there. */
    void next(String awaited) {
        fields = 0;
        while (fields == 0) {
            if (!lines.hasNext()) {
                throw error("the file ends before " + awaited + ", so it is cut short or no ARPA file; copy it again");
            }
            number++;
            line = lines.next();
            bytes = line.getBytes(StandardCharsets.UTF_8);
            split();
        }
    }

    String text() {
        return line.strip();
    }

    /** Whether the line starts a section or ends the file. */
    boolean isHeading() {
        return bytes[bounds[0]] == '\\';
    }

    int fields() {
        return fields;
    }

    /** The id of the word in a field, which is added to {@code spellings} if it is new. */
    int word(int field, Vocabulary spellings) {
        return spellings.add(bytes, bounds[2 * field], bounds[2 * field + 1]);
    }

    /** A field that holds a decimal logarithm, as a natural one. */
    float logarithm(int field) {
        return (float) (number(bounds[2 * field], bounds[2 * field + 1]) * ArpaFormat.LN_10);
    }

    BadInputException error(String message) {
        return BadInputException.at(path, Math.max(1, number), message);
    }

    /** A fault of the current line, which is likely to have been cut if it is the last. */
    BadInputException malformed(String fault) {
        return error(fault + (lines.hasNext() ? "; mend the line" : ", as the file is cut short; copy it again"));
    }

    @Override
    public void close() {
        stream.close();
    }

    /**
     * Finds the field boundaries without a branch: each byte's position is stored, and the count advances only where a
     * field starts or ends.
     */
    private void split() {
        if (bounds.length <= bytes.length) {
            bounds = new int[2 * bytes.length + 1];
        }
        int count = 0;
        for (int i = 0; i < bytes.length; i++) {
            bounds[count] = i;
            count += (count ^ inField[bytes[i] & 0xff]) & 1;
        }
        bounds[count] = bytes.length;
        fields = (count + 1) / 2;
    }

    /** Reads plain decimals, which nearly all are, without making a string. */
    private double number(int from, int to) {
        boolean negative = bytes[from] == '-';
        long mantissa = 0;
        long divisor = 0;
        int digits = 0;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            if (bytes[i] == '.' && divisor == 0) {
                divisor = 1;
            } else if (bytes[i] >= '0' && bytes[i] <= '9' && digits++ < EXACT_DIGITS) {
                mantissa = mantissa * 10 + bytes[i] - '0';
                divisor *= 10;
            } else {
                return unusualNumber(from, to);
            }
        }
        return digits == 0
                ? unusualNumber(from, to)
                : (negative ? -mantissa : mantissa) / (double) Math.max(1, divisor);
    }

    private double unusualNumber(int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.matches("(?i)-inf(inity)?")) {
            return ArpaFormat.NEVER;
        }
        if (!DECIMAL.matcher(text).matches()) {
            throw malformed("'" + text + "' stands where a number such as -1.5 belongs");
        }
        return Math.max(ArpaFormat.NEVER, Math.min(-ArpaFormat.NEVER, Double.parseDouble(text)));
    }
}
