package bravo.mt.support.verdict;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;

/** A line of the store: its format and version, a CRC-32 of the rest, and the verdict's fields, parted by tabs. */
final class VerdictRecord {
    static final String MAGIC = "bravo-verdict/";
    private static final String FORMAT = MAGIC + 1;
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

    /** Why a line cannot be read, and what to do. */
    static String fault(String line) {
        return line.startsWith(MAGIC) && !line.startsWith(FORMAT + "\t")
                ? "this verdict is in a format that this Bravo does not know; use a newer Bravo"
                : "this verdict is damaged; delete the line, and 'bravo judge' asks about its sentence again";
    }

    private static String sealed(String fields) {
        CRC32 checksum = new CRC32();
        checksum.update(fields.getBytes(StandardCharsets.UTF_8));
        return FORMAT + "\t" + HexFormat.of().toHexDigits((int) checksum.getValue()) + "\t" + fields;
    }
}
