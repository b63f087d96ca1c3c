package bravo.mt.documents.docx;

import bravo.mt.api.document.Piece;
import bravo.mt.documents.xml.XmlNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ranges that two empty elements mark among a paragraph's items: bookmarks, and the text that a comment, a
 * permission or a tracked move is about. One that has no text, or has an end elsewhere, is two standalone tags.
 */
final class DocxRanges {
    private static final Pattern MARK = Pattern.compile("(bookmark|perm|\\w+Range)(?:(Start)|End)");
    private static final String NAME_START = "#";

    private final List<DocxItem> items;
    private final Map<XmlNode, Mark> marks = new HashMap<>();

    /** One end of a range, with the index of the range's start, and the offset in the text of its other end. */
    private record Mark(String name, boolean isStart, int startIndex, int otherOffset) {}

    DocxRanges(List<DocxItem> items) {
        this.items = new ArrayList<>(items);
        Map<String, Integer> starts = new HashMap<>();
        int[] offsets = new int[items.size() + 1];
        for (int index = 0; index < items.size(); index++) {
            XmlNode node = items.get(index).node();
            offsets[index + 1] = offsets[index] + items.get(index).shown().length();
            Matcher mark = MARK.matcher(node.name());
            if (mark.matches()) {
                String name = NAME_START + mark.group(1) + node.attribute(node.prefix() + "id");
                int start = starts.getOrDefault(name, index);
                if (mark.group(2) != null) {
                    starts.put(name, index);
                } else if (offsets[start] < offsets[index]) {
                    starts.remove(name);
                    marks.put(items.get(start).node(), new Mark(name, true, start, offsets[index]));
                    marks.put(node, new Mark(name, false, start, offsets[start]));
                }
            }
        }
        int from = 0;
        for (int to = 0; to <= items.size(); to++) {
            if (to == items.size() || !marks.containsKey(items.get(to).node())) {
                this.items.subList(from, to).sort(Comparator.comparing(item -> marks.get(item.node()), nesting()));
                from = to + 1;
            }
        }
    }

    /** Whether a piece is an end of a range. */
    static boolean isMark(Piece piece) {
        return piece.name().startsWith(NAME_START);
    }

    /** The items, with adjacent marks in the order that makes their ranges nest. Word writes them in any order. */
    List<DocxItem> items() {
        return items;
    }

    /** The opening or closing tag for an item that starts or ends a range. */
    Optional<Piece> tag(DocxItem item) {
        return Optional.ofNullable(marks.get(item.node()))
                .map(mark -> mark.isStart()
                        ? Piece.open(mark.name(), item.node().whole())
                        : Piece.overlappingClose(mark.name(), item.node().whole()));
    }

    /** Ends before starts; the shortest range ends first, and the longest starts first. */
    private static Comparator<Mark> nesting() {
        return Comparator.comparing(Mark::isStart)
                .thenComparingInt(mark -> -mark.otherOffset())
                .thenComparingInt(mark -> mark.isStart() ? mark.startIndex() : -mark.startIndex());
    }
}
