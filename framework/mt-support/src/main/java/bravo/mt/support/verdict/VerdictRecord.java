package bravo.mt.support.verdict;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** A line of the store: its format and version, a CRC-32 of the rest, and the verdict's fields, parted by tabs. */
final class VerdictRecord {
    static final String MAGIC = "bravo-verdict/";
    private static final int VERSION = 1;
    private static final String FORMAT = MAGIC + VERSION;
    private static final Pattern NEWER = Pattern.compile(MAGIC + "([2-9]|[1-9][0-9]+)\t");
    private static final int FIELDS = 5;

    private VerdictRecord() {}

    static String of(Verdict verdict) {
        return sealed(String.join("\t", verdict.fields()));
    }

    /** The verdict in a line, if the line is whole. */
    static Optional<Verdict> parse(String line) {
        String[] parts = line.split("\t", 3);
        if (parts.length < 3 || !sealed(parts[2]).equals(line)) {
            return Optional.empty();
        }
        String[] fields = parts[2].split("\t", -1);
        return fields.length == FIELDS
                ? Category.named(fields[2])
                        .map(category -> new Verdict(fields[0], fields[1], category, fields[3], fields[4]))
                : Optional.empty();
    }

    /** Whether a line without an end is the start of a record, and not a whole one whose end is damaged. */
    static boolean isTorn(String line) {
        return line.isEmpty()
                || line.endsWith("\r")
                || parse(line.substring(0, line.length() - 1)).isEmpty();
    }

    /** Why a line cannot be read, and what to do. */
    static String fault(String line) {
        return NEWER.matcher(line).lookingAt()
                ? "this verdict's format is too new; upgrade Bravo"
                : "this verdict is corrupt; delete the line, and 'bravo judge' asks about its sentence again";
    }

    private static String sealed(String fields) {
        CRC32 checksum = new CRC32();
        checksum.update(fields.getBytes(StandardCharsets.UTF_8));
        return FORMAT + "\t" + HexFormat.of().toHexDigits((int) checksum.getValue()) + "\t" + fields;
    }
}
