package bravo.mt.documents.xliff;

import bravo.mt.api.document.Piece;
import bravo.mt.documents.xml.XmlNode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which of XLIFF's inline codes start a range, end one, break a line, are a variable, or stand alone. */
final class XliffCodes {
    /** Angular's names, such as START_LINK. It numbers a second start, but not always its end. */
    private static final Pattern ANGULAR = Pattern.compile("(?:START|(CLOSE))_(\\w+?)(?:_[0-9]+)?");

    private static final Pattern NATIVE_TAG = Pattern.compile("<(/)?([A-Za-z][\\w:.-]*+)[^<>]*+(?<!/)>");
    private static final Pattern NATIVE_BREAK = Pattern.compile("(?i)<br\\s*/?>|<mq:ch val=\"\\s+\"\\s*/>");

    /** A variable, such as {{ name }} or %1$s, is a word of its sentence, which a bare tag is not. */
    private static final Pattern VARIABLE = Pattern.compile("\\$?\\{.{1,200}}|[%$][\\w$.@]{1,40}");

    private XliffCodes() {}

    /** The piece for an inline element that has no text to translate. */
    static Piece piece(XmlNode code) {
        return switch (code.name()) {
            case "bpt", "bx", "sc", "sm" -> Piece.open(rangeId(code), code.whole());
            case "ept", "ex", "ec", "em" -> Piece.overlappingClose(rangeId(code), code.whole());
            case "x", "ph" -> placeholder(code);
            default -> Piece.standalone(code.whole());
        };
    }

    /** What the two ends of a range have in common. */
    static String rangeId(XmlNode code) {
        return "#" + firstAttribute(code, "startRef", "rid", "id");
    }

    /** XLIFF does not pair placeholders, but their names or the native tags that they stand for may. */
    private static Piece placeholder(XmlNode code) {
        String nativeCode = (code.text().isBlank() ? firstAttribute(code, "equiv-text", "disp") : code.text()).strip();
        if (firstAttribute(code, "ctype", "subType").matches("(xlf:)?lb")
                || NATIVE_BREAK.matcher(nativeCode).matches()) {
            return Piece.protectedText("\n", code.whole());
        }
        Matcher angular = ANGULAR.matcher(firstAttribute(code, "equiv", "id"));
        Matcher tag = angular.matches() ? angular : NATIVE_TAG.matcher(nativeCode);
        if (!tag.matches()) {
            String shown = firstAttribute(code, "equiv-text", "disp").strip();
            return Piece.protectedText(VARIABLE.matcher(shown).matches() ? shown : "", code.whole());
        }
        String name = "<" + tag.group(2).toLowerCase(Locale.ROOT);
        return tag.group(1) == null ? Piece.open(name, code.whole()) : Piece.close(name, code.whole());
    }

    private static String firstAttribute(XmlNode code, String... names) {
        return Stream.of(names)
                .map(code::attribute)
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}
