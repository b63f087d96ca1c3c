package bravo.mt.documents.inplace;

import java.util.HexFormat;
import java.util.stream.Collectors;

/** The escapes that JSON and Java have for any character: a backslash, the letter u and four hexadecimal digits. */
public final class UnicodeEscapes {
    private UnicodeEscapes() {}

    /** A text with all its characters escaped. */
    public static String of(String text) {
        return text.chars()
                .mapToObj(unit -> "\\u" + HexFormat.of().toHexDigits((char) unit))
                .collect(Collectors.joining());
    }
}
