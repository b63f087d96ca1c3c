package bravo.mt.io;

import bravo.mt.api.corpus.CorpusFormat;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The first bytes of a file, read well enough to see its syntax in any encoding. */
public final class FileHead {
    private FileHead() {}

    /** A character for each byte, without a byte-order mark or the zeros of UTF-16. */
    public static String text(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).replace("\0", "").replaceFirst("^(ï»¿|ÿþ|þÿ)", "");
    }

    /** Recognizes a format: LIKELY if most of the lines that are not blank hold a separator. */
    public static CorpusFormat.Resemblance separatedBy(String separator, byte[] head) {
        List<String> lines = text(head).lines().filter(line -> !line.isBlank()).toList();
        long separated = lines.stream().filter(line -> line.contains(separator)).count();
        return 2 * separated > lines.size() ? CorpusFormat.Resemblance.LIKELY : CorpusFormat.Resemblance.NONE;
    }
}
