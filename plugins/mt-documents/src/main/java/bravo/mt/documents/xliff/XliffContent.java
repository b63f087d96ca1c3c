package bravo.mt.documents.xliff;

import bravo.mt.api.document.Piece;
import bravo.mt.documents.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the text and inline codes of a source or a target, in XLIFF 1.2 or 2. */
final class XliffContent {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("%(?:[0-9]+\\$|\\(\\w+\\))?[-+#0-9.]*l{0,2}[sdiuf@]|\\{\\{[^{}]{0,99}}}|\\$?\\{[\\w.:]*}");

    private final boolean keepsSpace;
    private final List<Piece> pieces = new ArrayList<>();

    private XliffContent(boolean keepsSpace) {
        this.keepsSpace = keepsSpace;
    }

    static List<Piece> of(XmlNode element, boolean keepsSpace) {
        XliffContent content = new XliffContent(keepsSpace);
        element.children().forEach(content::add);
        return content.pieces;
    }

    /** Whether an element has neither text nor codes. */
    static boolean isBlank(XmlNode element) {
        return element.text().isBlank()
                && element.descendants()
                        .skip(1)
                        .allMatch(node -> node.tag().isEmpty() || node.name().equals("mrk"));
    }

    private void add(XmlNode node) {
        switch (node.name()) {
            case "" -> addText(node);
            case "g", "pc", "mrk" -> {
                if (node.attribute("mtype").equals("protected")
                        || node.attribute("translate").equals("no")) {
                    addProtected(node);
                } else {
                    pieces.add(Piece.open(node.tag(), node.startTag()));
                    node.children().forEach(this::add);
                    pieces.add(Piece.close(node.tag(), node.endTag()));
                }
            }
            case "bpt", "bx", "sc", "sm" -> pieces.add(Piece.open(pairing(node), node.whole()));
            case "ept", "ex", "ec", "em" -> pieces.add(Piece.overlappingClose(pairing(node), node.whole()));
            default -> pieces.add(Piece.standalone(node.whole()));
        }
    }

    private void addProtected(XmlNode node) {
        pieces.add(Piece.protectedText(node.text().strip().replaceAll("\\s+", " "), node.whole()));
    }

    private void addText(XmlNode node) {
        if (node.text().isEmpty()) {
            pieces.add(Piece.standalone(node.whole()));
            return;
        }
        // A line break with an indent after it is the file's layout, not the text's.
        String text = keepsSpace ? node.text() : node.text().replaceAll("\n[ \t]+", " ");
        Matcher placeholder = PLACEHOLDER.matcher(text);
        int done = 0;
        while (placeholder.find()) {
            pieces.add(Piece.text(text.substring(done, placeholder.start())));
            pieces.add(Piece.placeholder(placeholder.group()));
            done = placeholder.end();
        }
        pieces.add(Piece.text(text.substring(done)));
    }

    private static String pairing(XmlNode code) {
        return "#"
                + Stream.of("startRef", "rid", "id")
                        .map(code::attribute)
                        .filter(id -> !id.isEmpty())
                        .findFirst()
                        .orElse("");
    }
}
