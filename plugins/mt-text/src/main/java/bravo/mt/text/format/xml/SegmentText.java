package bravo.mt.text.format.xml;

import bravo.mt.io.xml.XliffStatus;
import bravo.mt.io.xml.XmlCursor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The text of a TMX or XLIFF segment, without the native code of its inline tags. */
final class SegmentText {
    /** Starts the type of a placeholder that stands for a character that XML forbids. */
    static final String CHARACTER = "x-char-";

    private static final int MAX_CHARS = 1 << 24;
    private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br\\b|<mq:ch val=\"\\s");
    private static final Set<String> NATIVE_CODE = Set.of("bpt", "ept", "ph", "it", "ut");

    private final XmlCursor xml;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> marked = new LinkedHashMap<>();
    private boolean hasTranslatableMark;

    /** Reads the cursor's current element to its end. */
    SegmentText(XmlCursor xml) {
        this.xml = xml;
        readText();
    }

    String text() {
        return text.toString();
    }

    /** The sentences that XLIFF 1.2 marks, by their ids. */
    Map<String, String> marked() {
        return marked;
    }

    /** Whether some of it is marked {@code translate="yes"}, which overrides its unit. */
    boolean hasTranslatableMark() {
        return hasTranslatableMark;
    }

    private void readText() {
        int depth = xml.depth();
        while (xml.nextInside(depth, this::append)) {
            hasTranslatableMark |= xml.attribute("translate").equals("yes");
            String type = xml.attribute("type") + xml.attribute("ctype");
            if (xml.name().equals("cp")) {
                appendCharacter(xml.attribute("hex"));
            } else if (type.matches(CHARACTER + "\\p{XDigit}{4}")) {
                appendCharacter(type.substring(CHARACTER.length()));
            } else if (type.equals("lb") || xml.attribute("subType").equals("xlf:lb")) {
                append("\n");
            }
            if (NATIVE_CODE.contains(xml.name())) {
                readCode();
            } else if (XliffStatus.isDeletion(xml::attribute)) {
                xml.skip();
            } else {
                String id = xml.attribute("mtype").equals("seg") ? xml.attribute("mid") : null;
                int start = text.length();
                readText();
                if (id != null) {
                    marked.merge(id, text.substring(start), (first, second) -> first + " " + second);
                }
            }
        }
    }

    /** Text inside code, such as a footnote, is set off by spaces so that it joins no word. */
    private void readCode() {
        int depth = xml.depth();
        StringBuilder code = new StringBuilder();
        while (xml.nextInside(depth, code::append)) {
            if (xml.name().equals("sub")) {
                append(text.isEmpty() || text.charAt(text.length() - 1) == ' ' ? "" : " ");
                readText();
                append(" ");
            }
        }
        if (LINE_BREAK.matcher(code).find()) {
            append("\n");
        }
    }

    private void appendCharacter(String hex) {
        if (!hex.matches("0*(10|\\p{XDigit})?\\p{XDigit}{1,4}")) {
            throw xml.error("'" + hex + "' is no code point; mend the tag");
        }
        text.appendCodePoint(Integer.parseInt(hex, 16));
    }

    private void append(String characters) {
        if (text.append(characters).length() > MAX_CHARS) {
            throw xml.error("the segment is longer than 16 million characters; split it");
        }
    }
}
