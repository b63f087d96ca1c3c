package bravo.mt.documents.docx;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.xml.XmlNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A paragraph of a Word file as a passage. Text is in the commonest style around it, and any other style is a pair of
 * tags with no markup. An opening piece's name is the style of the text inside it, unless it starts a range.
 */
final class DocxParagraph {
    private static final Set<String> CONTAINERS =
            Set.of("hyperlink", "ins", "moveTo", "smartTag", "customXml", "dir", "bdo");
    private static final Markup NONE = Markup.of("");

    private final String prefix;
    private final DocxFields fields;
    private final List<XmlNode> content;
    private final List<Piece> pieces = new ArrayList<>();
    private final String style;
    private final Passage passage;

    DocxParagraph(XmlNode paragraph, DocxFields fields) {
        this.fields = fields;
        prefix = paragraph.prefix();
        content = paragraph.children().stream()
                .filter(child -> !child.tag().isEmpty() && !child.name().equals("pPr"))
                .toList();
        List<DocxItem> items = DocxItem.of(content, prefix);
        style = inCommonestStyle(items).map(DocxItem::style).orElse("");
        add(items);
        passage = new Passage(pieces);
    }

    Passage passage() {
        return passage;
    }

    void write(PassageTranslation translation, TextEdits edits, UnaryOperator<String> setLanguage) {
        Deque<String> styles = new ArrayDeque<>(List.of(style));
        StringBuilder xml = new StringBuilder();
        for (Piece piece : translation.pieces()) {
            switch (DocxRanges.isMark(piece) ? Piece.Kind.STANDALONE : piece.kind()) {
                case TEXT ->
                    xml.append(run(
                            setLanguage.apply(Objects.requireNonNullElse(styles.peek(), style)), text(piece.text())));
                case OPEN -> styles.push(piece.name());
                case CLOSE -> styles.poll();
                default -> {}
            }
            xml.append(piece.markup().in(edits));
        }
        edits.replace(content.get(0).from(), content.get(content.size() - 1).to(), xml.toString());
    }

    private void add(List<DocxItem> written) {
        DocxRanges ranges = new DocxRanges(written);
        List<DocxItem> items = ranges.items();
        String usual = inCommonestStyle(items).map(DocxItem::visibleStyle).orElse("");
        Optional<DocxItem> unusual = Optional.empty();
        int index = 0;
        while (index < items.size()) {
            DocxItem item = items.get(index);
            Optional<DocxFields.Copied> field = fields.around(item.node());
            Optional<Piece> rangeTag = ranges.tag(item);
            boolean isText = item.isText() && field.isEmpty();
            boolean keepsStyle = isText
                    ? item.visibleStyle()
                            .equals(unusual.map(DocxItem::visibleStyle).orElse(usual))
                    : item.shown().isEmpty() && field.isEmpty() && rangeTag.isEmpty();
            if (!keepsStyle) {
                unusual.ifPresent(last -> pieces.add(Piece.close(last.style(), NONE)));
                unusual = Optional.of(item)
                        .filter(next -> isText && !next.visibleStyle().equals(usual));
                unusual.ifPresent(next -> pieces.add(Piece.open(next.style(), NONE)));
            }
            if (field.isPresent()) {
                index += addField(field.get(), items.subList(index, items.size()));
            } else {
                rangeTag.ifPresentOrElse(pieces::add, () -> addItem(item));
                index++;
            }
        }
        unusual.ifPresent(last -> pieces.add(Piece.close(last.style(), NONE)));
    }

    private void addItem(DocxItem item) {
        XmlNode node = item.node();
        Optional<XmlNode> control = node.child("sdtContent");
        if (item.isText()) {
            pieces.add(Piece.text(item.shown()));
        } else if (item.inRun()) {
            String gap = node.name().matches("tab|ptab") ? "\t" : node.name().matches("br|cr") ? "\n" : "";
            pieces.add(Piece.protectedText(gap, markup(List.of(item))));
        } else if (CONTAINERS.contains(node.name())
                || control.isPresent()
                || DocxFields.isTranslated(node.attribute(prefix + "instr"))) {
            List<XmlNode> inside = control.orElse(node).children().stream()
                    .filter(child -> !child.name().endsWith("Pr"))
                    .toList();
            if (inside.isEmpty()) {
                pieces.add(Piece.standalone(node.whole()));
            } else {
                enclose(
                        Markup.at(node.from(), inside.get(0).from()),
                        DocxItem.of(inside, prefix),
                        Markup.at(inside.get(inside.size() - 1).to(), node.to()));
            }
        } else {
            pieces.add(Piece.protectedText(item.shown().strip(), node.whole()));
        }
    }

    /** Adds as much of a field as some items start with, and returns how many of them that is. */
    private int addField(DocxFields.Copied field, List<DocxItem> items) {
        int copied = 1;
        while (copied < items.size() && items.get(copied).node().from() < field.to()) {
            copied++;
        }
        List<DocxItem> start = items.subList(0, copied);
        int end = copied;
        while (end < items.size() && items.get(end).node().to() <= field.endMark()) {
            end++;
        }
        if (field.endMark() >= 0 && end < items.size() && items.get(end).shown().isEmpty()) {
            enclose(markup(start), items.subList(copied, end), markup(items.subList(end, end + 1)));
            return end + 1;
        }
        String shown = start.stream().map(DocxItem::shown).collect(Collectors.joining());
        pieces.add(Piece.protectedText(shown.strip(), markup(start)));
        return copied;
    }

    private void enclose(Markup start, List<DocxItem> items, Markup end) {
        String inner = inCommonestStyle(items).map(DocxItem::style).orElse("");
        pieces.add(Piece.open(inner, start));
        add(items);
        pieces.add(Piece.close(inner, end));
    }

    private Markup markup(List<DocxItem> items) {
        return edits -> items.stream()
                .map(item -> item.inRun()
                        ? run(item.style(), item.node().whole().in(edits))
                        : item.node().whole().in(edits))
                .collect(Collectors.joining());
    }

    private String run(String properties, String inside) {
        return "<" + prefix + "r>" + properties + inside + "</" + prefix + "r>";
    }

    private String text(String words) {
        String start = "<" + prefix + "t xml:space=\"preserve\">";
        String end = "</" + prefix + "t>";
        return start + XmlNode.escape(words).replace("\u2011", end + "<" + prefix + "noBreakHyphen/>" + start) + end;
    }

    /** The first text item in the visible style that covers the most characters. */
    private Optional<DocxItem> inCommonestStyle(List<DocxItem> items) {
        List<DocxItem> texts = items.stream()
                .filter(item -> item.isText() && fields.around(item.node()).isEmpty())
                .toList();
        Map<String, Integer> letters = texts.stream()
                .collect(Collectors.groupingBy(
                        DocxItem::visibleStyle,
                        Collectors.summingInt(item -> item.shown().length())));
        // Unstyled text counts 100 times, so that unaligned words are written plain rather than, say, bold.
        ToIntFunction<String> weight =
                visibleStyle -> letters.getOrDefault(visibleStyle, 0) * (visibleStyle.isEmpty() ? 100 : 1);
        return texts.stream().min(Comparator.comparingInt(item -> -weight.applyAsInt(item.visibleStyle())));
    }
}
