package bravo.mt.documents.xliff;

import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.xml.XmlNode;
import bravo.mt.io.xml.XliffStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private final Map<String, XmlNode> tradosSegments = new HashMap<>();

    /**
     * The whole source or one of the segments marked in it, and the translation that is kept of it.
     *
     * @param tradosSegment the {@code sdl:seg} that has its status
     */
    private record Part(
            XmlNode source,
            @Nullable XmlNode target,
            @Nullable XmlNode tradosSegment,
            Passage passage) {}

    XliffUnit(XmlNode unit, XmlNode plainSource, boolean keepsSpace, TranslateMarks marks) {
        this.unit = unit;
        this.keepsSpace = keepsSpace || plainSource.attribute("xml:space").equals("preserve");
        unit.children().stream()
                .filter(child -> child.name().equals("seg-defs"))
                .flatMap(definitions -> definitions.children().stream())
                .filter(child -> child.name().equals("seg"))
                .forEach(segment -> tradosSegments.put(XliffStatus.tradosSegmentId(segment::attribute), segment));
        source = unit.child("seg-source").orElse(plainSource);
        target = unit.child("target").orElse(null);
        List<XmlNode> marked = segments(source);
        List<XmlNode> translated = target == null ? List.of() : segments(target);
        if (marked.isEmpty() || (target != null && translated.isEmpty() && !XliffContent.isBlank(target))) {
            add(
                    source,
                    target,
                    tradosSegments.values().stream()
                            .min(Comparator.comparing(XmlNode::from))
                            .orElse(null),
                    marks);
        } else {
            Map<String, XmlNode> byId = new HashMap<>();
            translated.forEach(segment -> byId.putIfAbsent(segment.attribute("mid"), segment));
            marked.forEach(segment -> add(
                    segment, byId.get(segment.attribute("mid")), tradosSegments.get(segment.attribute("mid")), marks));
        }
    }

    Stream<Passage> passages() {
        return parts.stream().map(Part::passage);
    }

    void write(Function<Passage, PassageTranslation> translated, TextEdits edits) {
        List<PassageTranslation> all = passages().map(translated).toList();
        IntStream.range(0, all.size()).forEach(index -> setTradosStatus(parts.get(index), all.get(index), edits));
        // A part that is locked or empty is not the translator's to confirm.
        List<Integer> editable = IntStream.range(0, all.size())
                .filter(index -> all.get(index).isNew()
                        || !parts.get(index).passage().pieces().isEmpty())
                .boxed()
                .toList();
        boolean confirmed = !editable.isEmpty()
                && editable.stream().allMatch(index -> all.get(index).confirmed());
        if (all.stream().noneMatch(PassageTranslation::isNew)) {
            if (confirmed && target != null && awaitsReview()) {
                (isVersion2() ? unit : target).set(state(true), edits);
            }
            if (confirmed && parts.stream().anyMatch(part -> part.passage().needsReview())) {
                setUnitStatus(true, edits);
            }
            return;
        }
        boolean reviewed = confirmed
                || (!awaitsReview()
                        && editable.stream()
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
        setUnitStatus(reviewed, edits);
    }

    private void setUnitStatus(boolean reviewed, TextEdits edits) {
        List<Map.Entry<String, String>> attributes = new ArrayList<>(isVersion2() ? state(reviewed) : List.of());
        if (!reviewed && unit.attribute("approved").equals("yes")) {
            attributes.add(Map.entry("approved", "no"));
        }
        if (XliffStatus.ofMemoq(unit::anyAttribute).isPresent()) {
            attributes.add(
                    Map.entry(unit.attributeName("status"), reviewed ? "ManuallyConfirmed" : "MachineTranslated"));
        }
        if (!attributes.isEmpty()) {
            unit.set(attributes, edits);
        }
    }

    /** A new translation is no longer the match from a translation memory that the segment may have had. */
    private static void setTradosStatus(Part part, PassageTranslation translation, TextEdits edits) {
        XmlNode segment = part.tradosSegment();
        Map.Entry<String, String> status = Map.entry("conf", translation.confirmed() ? "Translated" : "Draft");
        if (segment != null && translation.isNew()) {
            segment.set(
                    List.of(
                            status,
                            Map.entry("origin", translation.confirmed() ? "interactive" : "mt"),
                            Map.entry("origin-system", translation.confirmed() ? "" : "Bravo"),
                            Map.entry("percent", ""),
                            Map.entry("text-match", "")),
                    edits);
        } else if (segment != null && translation.confirmed() && part.passage().needsReview()) {
            segment.set(List.of(status), edits);
        }
    }

    private String content(List<PassageTranslation> translated) {
        TextEdits copy = source.edits();
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            PassageTranslation translation = translated.get(index);
            String text = translation.isNew()
                    ? new XliffEscaping(part.source()).write(translation, copy)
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

    private void add(XmlNode from, @Nullable XmlNode to, @Nullable XmlNode tradosSegment, TranslateMarks marks) {
        if (tradosSegment != null && XliffStatus.isLocked(tradosSegment::attribute)) {
            parts.add(new Part(from, to, null, new Passage(List.of())));
            return;
        }
        List<Piece> pieces = XliffContent.of(from, keepsSpace, marks);
        String existing = to == null || XliffContent.isBlank(to) ? null : XliffContent.text(to, keepsSpace);
        XliffStatus status = status(tradosSegment);
        // Tools fill a target that is still to do with a copy of its source.
        boolean copied = status == XliffStatus.NOT_STARTED
                && XliffContent.text(from, keepsSpace).equals(existing);
        parts.add(
                existing == null || copied
                        ? new Part(from, null, tradosSegment, new Passage(pieces))
                        : new Part(
                                from,
                                to,
                                tradosSegment,
                                new Passage(pieces, existing, status != XliffStatus.FINISHED)));
    }

    /** A tool's own status counts before the standard one, which the tool does not keep up to date. */
    private XliffStatus status(@Nullable XmlNode tradosSegment) {
        return Optional.ofNullable(tradosSegment)
                .flatMap(segment -> XliffStatus.ofTrados(segment::attribute))
                .or(() -> XliffStatus.ofMemoq(unit::anyAttribute))
                .or(() -> Optional.ofNullable(isVersion2() ? unit : target)
                        .flatMap(element -> XliffStatus.ofState(element::attribute)))
                .orElse(tradosSegment == null ? XliffStatus.FINISHED : XliffStatus.NOT_STARTED);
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
        return isVersion2()
                ? unit.attribute("state").matches("|initial|translated")
                : target != null
                        && XliffStatus.ofState(target::attribute).orElse(XliffStatus.FINISHED) != XliffStatus.FINISHED;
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
