package bravo.mt.documents.xliff;

import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.xml.XmlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A translation unit, with one source and one target: a trans-unit of XLIFF 1.2, or a segment of XLIFF 2. */
final class XliffUnit {
    private final XmlNode unit;
    private final XmlNode source;
    private final @Nullable XmlNode target;
    private final boolean keepsSpace;
    private final List<Part> parts = new ArrayList<>();

    /** The whole source or one of the segments marked in it, and the translation that is kept of it. */
    private record Part(XmlNode source, @Nullable XmlNode target, Passage passage) {}

    XliffUnit(XmlNode unit, XmlNode plainSource, boolean keepsSpace) {
        this.unit = unit;
        this.keepsSpace = keepsSpace || plainSource.attribute("xml:space").equals("preserve");
        source = unit.child("seg-source").orElse(plainSource);
        target = unit.child("target").orElse(null);
        List<XmlNode> marked = segments(source);
        List<XmlNode> translated = target == null ? List.of() : segments(target);
        if (marked.isEmpty() || (target != null && translated.isEmpty() && !XliffContent.isBlank(target))) {
            add(source, target);
        } else {
            Map<String, XmlNode> byId = new HashMap<>();
            translated.forEach(segment -> byId.putIfAbsent(segment.attribute("mid"), segment));
            marked.forEach(segment -> add(segment, byId.get(segment.attribute("mid"))));
        }
    }

    Stream<Passage> passages() {
        return parts.stream().map(Part::passage);
    }

    void write(Function<Passage, PassageTranslation> translated, TextEdits edits) {
        List<PassageTranslation> all = passages().map(translated).toList();
        boolean confirmed = all.stream().allMatch(PassageTranslation::confirmed);
        if (all.stream().noneMatch(PassageTranslation::isNew)) {
            if (confirmed && target != null && awaitsReview()) {
                (isVersion2() ? unit : target).set(state(true), edits);
            }
            return;
        }
        boolean reviewed = confirmed
                || (!awaitsReview()
                        && IntStream.range(0, all.size())
                                .allMatch(index -> all.get(index).confirmed()
                                        || (!all.get(index).isNew()
                                                && parts.get(index).target() != null)));
        String name = source.prefix() + "target";
        List<Map.Entry<String, String>> state = isVersion2() ? List.of() : state(reviewed);
        String element =
                (target != null ? target.startTagWith(state) : newTag(name, state)) + content(all) + "</" + name + ">";
        if (target != null) {
            edits.replace(target.from(), target.to(), element);
        } else {
            edits.replace(source.to(), source.to(), source.indent() + element);
        }
        if (isVersion2()) {
            unit.set(state(reviewed), edits);
        } else if (!reviewed && unit.attribute("approved").equals("yes")) {
            unit.set(List.of(Map.entry("approved", "no")), edits);
        }
    }

    private String content(List<PassageTranslation> translated) {
        TextEdits copy = source.edits();
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            PassageTranslation translation = translated.get(index);
            String text = translation.isNew()
                    ? translation.toText(copy, XmlNode::escape)
                    : Objects.requireNonNullElse(part.target(), part.source())
                            .content()
                            .in(copy);
            if (part.source().equals(source)) {
                return text;
            }
            copy.replace(
                    part.source().from(),
                    part.source().to(),
                    part.source().startTagWith(List.of()) + text + "</"
                            + part.source().tag() + ">");
        }
        return source.content().in(copy);
    }

    private void add(XmlNode from, @Nullable XmlNode to) {
        List<Piece> pieces = XliffContent.of(from, keepsSpace);
        String existing =
                to == null || XliffContent.isBlank(to) ? null : new Passage(XliffContent.of(to, keepsSpace)).text();
        // Tools fill a target that is still to do with a copy of its source.
        boolean copied = state().matches("new|needs-translation|initial")
                && new Passage(pieces).text().equals(existing);
        parts.add(
                existing == null || copied
                        ? new Part(from, null, new Passage(pieces))
                        : new Part(from, to, new Passage(pieces, existing, needsReview())));
    }

    private boolean needsReview() {
        return state().matches("new|initial|needs-.*")
                || unit.attribute("subState").endsWith(":needs-review");
    }

    private String newTag(String name, List<Map.Entry<String, String>> attributes) {
        String space =
                source.attribute("xml:space").equals("preserve") && isVersion2() ? " xml:space=\"preserve\"" : "";
        return attributes.stream()
                .filter(each -> !each.getValue().isEmpty())
                .map(each -> " " + each.getKey() + "=" + XmlNode.quoted(each.getValue()))
                .collect(Collectors.joining("", "<" + name + space, ">"));
    }

    private boolean awaitsReview() {
        return state().matches(isVersion2() ? "|initial|translated" : "new|needs-.*");
    }

    private String state() {
        return isVersion2() ? unit.attribute("state") : target == null ? "" : target.attribute("state");
    }

    private List<Map.Entry<String, String>> state(boolean reviewed) {
        return isVersion2()
                ? List.of(
                        Map.entry("state", reviewed ? "reviewed" : "translated"),
                        Map.entry("subState", reviewed ? "" : "bravo:needs-review"))
                : List.of(
                        Map.entry("state", reviewed ? "translated" : "needs-review-translation"),
                        Map.entry("state-qualifier", reviewed ? "" : "mt-suggestion"));
    }

    private boolean isVersion2() {
        return unit.name().equals("segment");
    }

    private static List<XmlNode> segments(XmlNode element) {
        return element.descendants()
                .filter(node ->
                        node.name().equals("mrk") && node.attribute("mtype").equals("seg"))
                .toList();
    }
}
