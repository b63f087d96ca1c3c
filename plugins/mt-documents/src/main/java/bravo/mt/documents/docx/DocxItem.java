package bravo.mt.documents.docx;

import bravo.mt.documents.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One element of a paragraph of a Word file, such as a text, a tab or a hyperlink, taken out of its run.
 *
 * @param style its run's properties as XML
 * @param inRun whether it needs a run around it
 */
record DocxItem(XmlNode node, String style, boolean inRun) {
    /** What Word leaves from checking spelling and breaking pages, and makes again. */
    private static final Set<String> DROPPED = Set.of("proofErr", "lastRenderedPageBreak", "softHyphen");

    private static final Set<String> DELETED = Set.of("del", "moveFrom");

    /** The items in a paragraph, or in a part of one such as a hyperlink. */
    static List<DocxItem> of(List<XmlNode> nodes, String prefix) {
        List<DocxItem> items = new ArrayList<>();
        for (XmlNode node : nodes) {
            if (node.tag().equals(prefix + "r")) {
                String style = node.child("rPr").map(XmlNode::written).orElse("");
                for (XmlNode child : node.children()) {
                    if (child.name().equals("ruby")) {
                        // The readings above a word are of no use in another language.
                        child.child("rubyBase").ifPresent(base -> items.addAll(of(base.children(), prefix)));
                    } else if (!child.tag().equals(prefix + "rPr")) {
                        items.add(new DocxItem(child, style, true));
                    }
                }
            } else {
                items.add(new DocxItem(node, "", false));
            }
        }
        items.removeIf(item -> item.node.tag().isEmpty() || DROPPED.contains(item.node.name()));
        return items;
    }

    /** A node and all in it, without what was deleted or moved away while changes were tracked. */
    static Stream<XmlNode> undeleted(XmlNode node) {
        return node.descendants(each -> !DELETED.contains(each.name()));
    }

    /** The run's properties without the invisible ones, such as language, for which Word often splits a word. */
    String visibleStyle() {
        return style.replaceAll("(?s)<\\w+:rPrChange\\b.*</\\w+:rPrChange>", "")
                .replaceAll(
                        "<\\w+:(lang|noProof)\\b[^>]*/>|<\\w+:rFonts \\w+:hint=\"\\w+\"/>|</?\\w+:rPr/?>|\\s+(?=<)",
                        "");
    }

    boolean isText() {
        return inRun && (node.name().equals("t") || node.name().equals("noBreakHyphen"));
    }

    /** The text that a reader sees of it. */
    String shown() {
        if (isText()) {
            return node.name().equals("t") ? node.text().replaceAll("[\t\n]", " ") : "\u2011";
        }
        return inRun
                ? ""
                : undeleted(node)
                        .filter(each -> each.tag().equals(node.prefix() + "t"))
                        .map(XmlNode::text)
                        .collect(Collectors.joining());
    }
}
