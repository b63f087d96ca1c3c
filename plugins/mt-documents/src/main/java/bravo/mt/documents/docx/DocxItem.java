package bravo.mt.documents.docx;

import bravo.mt.documents.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One element of a paragraph of a Word file, such as a text, a tab or a hyperlink, taken out of its run.
 *
 * @param style its run's properties as XML
 * @param inRun whether it needs a run around it
 */
record DocxItem(XmlNode node, String style, boolean inRun) {
    /** What Word leaves from checking spelling and breaking pages, and makes again. */
    private static final Set<String> DROPPED = Set.of("proofErr", "lastRenderedPageBreak", "softHyphen");

    /** The items in a paragraph, or in a part of one such as a hyperlink. */
    static List<DocxItem> of(List<XmlNode> nodes, String prefix) {
        List<DocxItem> items = new ArrayList<>();
        for (XmlNode node : nodes) {
            if (node.tag().equals(prefix + "r")) {
                String style = node.child("rPr").map(XmlNode::written).orElse("");
                node.children().stream()
                        .filter(child -> !child.tag().equals(prefix + "rPr"))
                        .forEach(child -> items.add(new DocxItem(child, style, true)));
            } else {
                items.add(new DocxItem(node, "", false));
            }
        }
        items.removeIf(item -> item.node.tag().isEmpty() || DROPPED.contains(item.node.name()));
        return items;
    }

    /** The run's properties without the invisible ones, such as language, for which Word often splits a word. */
    String visibleStyle() {
        return style.replaceAll(
                "<\\w+:(lang|noProof)\\b[^>]*/>|<\\w+:rFonts \\w+:hint=\"\\w+\"/>|</?\\w+:rPr/?>|\\s+(?=<)", "");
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
                : node.descendants()
                        .filter(each -> each.tag().equals(node.prefix() + "t"))
                        .map(XmlNode::text)
                        .collect(Collectors.joining());
    }

    /** Which of a field's marks it is: begin, separate or end; else the empty string. */
    String fieldMark() {
        return node.name().equals("fldChar") ? node.attribute(node.prefix() + "fldCharType") : "";
    }
}
