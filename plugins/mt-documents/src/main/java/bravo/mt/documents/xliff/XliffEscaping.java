package bravo.mt.documents.xliff;

import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.xml.XmlNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a translation's text as its source is written: in CDATA, or with the same entities in its escaped HTML. */
final class XliffEscaping {
    private static final String CDATA = "<![CDATA[";
    private static final List<Map.Entry<String, String>> QUOTES = List.of(
            Map.entry("\"", "&quot;"), Map.entry("\"", "&#34;"), Map.entry("'", "&apos;"), Map.entry("'", "&#39;"));

    private final boolean usesCdata;
    private final boolean keepsGreaterThan;
    private final List<Map.Entry<String, String>> quotes;

    XliffEscaping(XmlNode source) {
        String written = source.descendants()
                .filter(node -> node.tag().isEmpty() && !node.text().isEmpty())
                .map(XmlNode::written)
                .collect(Collectors.joining());
        usesCdata = written.contains(CDATA);
        keepsGreaterThan = written.contains(">") && !written.contains("&gt;");
        quotes = QUOTES.stream()
                .filter(quote -> written.contains(quote.getValue()) && !written.contains(quote.getKey()))
                .toList();
    }

    String write(PassageTranslation translation, TextEdits edits) {
        StringBuilder xml = new StringBuilder();
        StringBuilder text = new StringBuilder();
        for (Piece piece : translation.pieces()) {
            if (piece.kind() == Piece.Kind.TEXT) {
                text.append(piece.text());
            } else {
                xml.append(escape(text.toString())).append(piece.markup().in(edits));
                text.setLength(0);
            }
        }
        return xml + escape(text.toString());
    }

    private String escape(String text) {
        String escaped = XmlNode.escape(text);
        if (usesCdata && !text.isEmpty() && text.chars().allMatch(c -> c >= ' ' || c == '\n' || c == '\t')) {
            return CDATA + text.replace("]]>", "]]]]>" + CDATA + ">") + "]]>";
        }
        for (Map.Entry<String, String> quote : quotes) {
            escaped = escaped.replace(quote.getKey(), quote.getValue());
        }
        return keepsGreaterThan ? escaped.replaceAll("(?<!]])&gt;", ">") : escaped;
    }
}
