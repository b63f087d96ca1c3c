package bravo.mt.io.po;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An entry of a gettext catalog.
 *
 * @param originals the singular, and the plural if there is one
 * @param translations one for each plural form of the language
 */
public record PoMessage(
        boolean hasContext, List<String> originals, List<String> translations, boolean fuzzy, long line) {
    /** Finds the charset in a header. */
    public static final Pattern CHARSET = Pattern.compile("Content-Type:[^\n]{0,200}charset=([\\w.:-]+)");

    public boolean isHeader() {
        return !hasContext && originals.get(0).isEmpty();
    }

    /** A field of the header, or the empty string. */
    public String field(String name) {
        Matcher field = Pattern.compile("(?m)^" + name + ": *(.*)").matcher(translations.get(0));
        return isHeader() && field.find() ? field.group(1).strip() : "";
    }

    /** The originals' language, English unless the header says otherwise, and the translations' if it is named. */
    public List<String> languages() {
        String source = field("X-Source-Language");
        String target = field("Language").replaceFirst("[.@].*", "");
        return target.isEmpty() ? List.of() : List.of(source.isEmpty() || source.equals("C") ? "en" : source, target);
    }
}
