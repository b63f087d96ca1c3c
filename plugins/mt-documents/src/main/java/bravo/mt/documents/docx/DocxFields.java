package bravo.mt.documents.docx;

import bravo.mt.documents.xml.XmlNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The fields of a part of a Word file. A field is a begin mark, instructions, a separate mark, a result and an end
 * mark, and may span paragraphs. Word computes the result, so it is copied; but that of a hyperlink or a table of
 * contents is the author's text, and is translated. A field that never ends is no field.
 */
final class DocxFields {
    private static final int MAX_TRANSLATED_DEPTH = 20;
    private static final Pattern TRANSLATED = Pattern.compile("(?i)\\s*(HYPERLINK|TOC)\\b");

    private final NavigableMap<Integer, Copied> copied = new TreeMap<>();

    /**
     * The characters of the part that are a whole field, or only its instructions if its result is translated.
     *
     * @param endMark where the end mark of a field whose result is translated starts; else -1
     */
    record Copied(int from, int to, int endMark) {}

    /** A field whose end mark has not been read yet. */
    private static final class OpenField {
        private final int from;
        private final StringBuilder instructions = new StringBuilder();
        private int resultFrom = -1;

        OpenField(int from) {
            this.from = from;
        }
    }

    DocxFields(XmlNode root) {
        List<Copied> all = new ArrayList<>();
        Deque<OpenField> open = new ArrayDeque<>();
        for (XmlNode node : DocxItem.undeleted(root).toList()) {
            String mark = node.attribute(node.prefix() + "fldCharType");
            OpenField field = open.peek();
            if (mark.equals("begin")) {
                open.push(new OpenField(node.from()));
            } else if (field != null && node.name().equals("instrText")) {
                field.instructions.append(node.text());
            } else if (field != null && mark.equals("separate")) {
                field.resultFrom = node.to();
            } else if (field != null && mark.equals("end")) {
                open.pop();
                all.add(
                        field.resultFrom >= 0 && open.size() < MAX_TRANSLATED_DEPTH && isTranslated(field.instructions)
                                ? new Copied(field.from, field.resultFrom, node.from())
                                : new Copied(field.from, node.to(), -1));
            }
        }
        all.sort(Comparator.comparingInt(Copied::from));
        for (Copied each : all) {
            if (copied.isEmpty() || copied.lastEntry().getValue().to() <= each.from()) {
                copied.put(each.from(), each);
            }
        }
    }

    /** Whether the result of a field with these instructions is translated. */
    static boolean isTranslated(CharSequence instructions) {
        return TRANSLATED.matcher(instructions).lookingAt();
    }

    /** What is copied of the field that a node ends in, or else starts in. A field inside the node does not count. */
    Optional<Copied> around(XmlNode node) {
        return at(node.to() - 1).or(() -> at(node.from()));
    }

    private Optional<Copied> at(int position) {
        return Optional.ofNullable(copied.floorEntry(position))
                .map(Map.Entry::getValue)
                .filter(field -> position < field.to());
    }
}
