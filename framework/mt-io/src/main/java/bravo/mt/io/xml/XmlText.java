package bravo.mt.io.xml;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import java.util.Locale;

/** Writes text so that XML gives it back unchanged. */
public final class XmlText {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private XmlText() {}

    /**
     * Escaped text.
     *
     * @param placeholder formats a tag for a character that XML forbids, from its code point and its position
     */
    public static String escape(String text, String placeholder) {
        StringBuilder escaped = new StringBuilder(text.length() + 16);
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '\r' -> escaped.append("&#13;");
                default -> {
                    if (isAllowed(c)) {
                        escaped.appendCodePoint(c);
                    } else {
                        escaped.append(String.format(Locale.ROOT, placeholder, c, escaped.length()));
                    }
                }
            }
        });
        return escaped.toString();
    }

    /** The languages as tags, which are safe in an attribute. */
    public static LanguagePair tags(LanguagePair languages) {
        if (!languages.isKnown() || !(languages.source() + languages.target()).matches("[\\w-]+")) {
            throw new BadInputException("TMX, XLIFF and TBX name their languages; give codes with --from and --to");
        }
        return new LanguagePair(
                languages.source().replace('_', '-'), languages.target().replace('_', '-'));
    }

    static boolean isAllowed(int c) {
        boolean isSpace = c == '\t' || c == '\n' || c == '\r';
        return isSpace || (c >= 0x20 && c < 0xd800) || (c >= 0xe000 && c < 0xfffe) || c > 0xffff;
    }
}
