package bravo.mt.documents.xliff;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.documents.xml.XmlNode;
import bravo.mt.io.xml.XliffStatus;
import bravo.mt.io.xml.XmlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the text and inline codes of a source or a target, in XLIFF 1.2 or 2. */
final class XliffContent {
    private static final Set<String> ENCLOSING = Set.of("g", "pc", "mrk");
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\x00-\\x1F&&[^\t\n\r]]");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("%(?:[0-9]+\\$|\\(\\w+\\))?[-+#0-9.]*l{0,2}[sdiuf@]|\\{\\{[^{}]{0,99}}}|\\$?\\{[\\w.:]*}");

    /** In such a message a word in braces may be a branch, so its placeholders are left for the translator to find. */
    private static final Pattern ICU_CHOICE = Pattern.compile(",\\s*+(plural|select|selectordinal)\\s*+,");

    private final boolean keepsSpace;
    private final boolean hasIcuChoice;
    private final TranslateMarks marks;
    private final boolean hasTranslatedMark;
    private final List<Piece> pieces = new ArrayList<>();

    private XliffContent(XmlNode element, boolean keepsSpace, TranslateMarks marks) {
        this.keepsSpace = keepsSpace;
        this.marks = marks;
        hasIcuChoice = ICU_CHOICE.matcher(element.text()).find();
        hasTranslatedMark = element.descendants().anyMatch(TranslateMarks::allows);
    }

    /** An element's pieces. The marks are those open at its start, and are moved to its end. */
    static List<Piece> of(XmlNode element, boolean keepsSpace, TranslateMarks marks) {
        XliffContent content = new XliffContent(element, keepsSpace, marks);
        content.addAll(element.children());
        return content.pieces;
    }

    /** An element's text without its codes. */
    static String text(XmlNode element, boolean keepsSpace) {
        return new Passage(of(element, keepsSpace, new TranslateMarks(true))).text();
    }

    /** Whether an element has neither text nor codes. */
    static boolean isBlank(XmlNode element) {
        return element.text().isBlank()
                && element.descendants()
                        .skip(1)
                        .allMatch(node -> node.tag().isEmpty() || node.name().equals("mrk"));
    }

    private void addAll(List<XmlNode> nodes) {
        Map<String, Integer> ends = new HashMap<>();
        IntStream.range(0, nodes.size())
                .filter(index -> nodes.get(index).name().equals("em"))
                .forEach(index -> ends.put(XliffCodes.rangeId(nodes.get(index)), index));
        int index = 0;
        while (index < nodes.size()) {
            XmlNode node = nodes.get(index);
            int last = node.name().equals("sm") ? ends.getOrDefault(XliffCodes.rangeId(node), -1) : index;
            if (TranslateMarks.forbids(node) && !hasTranslatedMark && last >= index) {
                addProtected(nodes.subList(index, last + 1));
                index = last;
            } else {
                add(node);
            }
            index++;
        }
    }

    private void add(XmlNode node) {
        if (node.tag().isEmpty()) {
            addText(node);
        } else if (!ENCLOSING.contains(node.name())) {
            marks.pass(node);
            pieces.add(XliffCodes.piece(node));
        } else if (XliffStatus.isInsertion(node::anyAttribute)) {
            // A change that was tracked in the source is no change to the target.
            addAll(node.children());
        } else if (!XliffStatus.isDeletion(node::anyAttribute)) {
            marks.enter(node);
            pieces.add(Piece.open(node.tag(), node.startTag()));
            addAll(node.children());
            pieces.add(Piece.close(node.tag(), node.endTag()));
            marks.leave(node);
        }
    }

    private void addProtected(List<XmlNode> nodes) {
        nodes.forEach(marks::pass);
        String text = nodes.stream().map(XmlNode::text).collect(Collectors.joining());
        pieces.add(Piece.protectedText(
                text.strip().replaceAll("\\s+", " "),
                Markup.at(nodes.get(0).from(), nodes.get(nodes.size() - 1).to())));
    }

    /** Inside a mark it is a word of its sentence. Outside, it is what parts the sentences that are marked. */
    private void addUntranslated(XmlNode node, String text) {
        String words = text.strip();
        if (!marks.isInMark()) {
            pieces.add(Piece.protectedText("\n", node.whole()));
        } else if (words.isEmpty()) {
            pieces.add(Piece.text(text));
        } else {
            pieces.add(Piece.text(text.substring(0, text.indexOf(words))));
            pieces.add(Piece.protectedText(words.replaceAll("\\s+", " "), Markup.of(XmlNode.escape(words))));
            pieces.add(Piece.text(text.substring(text.stripTrailing().length())));
        }
    }

    private void addText(XmlNode node) {
        if (node.text().isEmpty()) {
            pieces.add(Piece.standalone(node.whole()));
            return;
        }
        // A line break with an indent after it is the file's layout, not the text's.
        String text = keepsSpace ? node.text() : node.text().replaceAll("\n[ \t]+", " ");
        if (!marks.isTranslated()) {
            addUntranslated(node, text);
            return;
        }
        Matcher control = CONTROL_CHARACTER.matcher(text);
        int done = 0;
        while (control.find()) {
            addWords(text.substring(done, control.start()));
            pieces.add(Piece.protectedText("\n", Markup.of(XmlText.escape(control.group(), "&#x%X;"))));
            done = control.end();
        }
        addWords(text.substring(done));
    }

    private void addWords(String text) {
        Matcher placeholder = PLACEHOLDER.matcher(text);
        int done = 0;
        while (!hasIcuChoice && placeholder.find()) {
            pieces.add(Piece.text(text.substring(done, placeholder.start())));
            pieces.add(Piece.placeholder(placeholder.group()));
            done = placeholder.end();
        }
        pieces.add(Piece.text(text.substring(done)));
    }
}
