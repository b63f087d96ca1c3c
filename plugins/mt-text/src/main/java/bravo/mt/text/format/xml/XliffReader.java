package bravo.mt.text.format.xml;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.LanguageCodes;
import bravo.mt.io.xml.XliffStatus;
import bravo.mt.io.xml.XmlCursor;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the units of XLIFF 1 and the segments of XLIFF 2, which differ in little but their names. */
final class XliffReader {
    private static final Pattern LINE_WRAP = Pattern.compile("(?<![ \t\n])[ \t]*+\n[ \t\n]*+");

    private final XmlCursor xml;
    private final CorpusInput input;
    private final boolean fuzzy;
    private final Set<String> present = new TreeSet<>();
    private List<String> languages = List.of();
    private boolean found;

    /** The attributes {@code translate} and {@code xml:space}, which an element inherits from those around it. */
    private record Scope(boolean translatable, boolean preservesSpace) {
        Scope enter(XmlCursor xml) {
            String translate = xml.attribute("translate");
            String space = xml.attribute("space");
            return new Scope(
                    translate.isEmpty() ? translatable : translate.equals("yes"),
                    space.isEmpty() ? preservesSpace : space.equals("preserve"));
        }

        String layOut(String text) {
            return preservesSpace
                    ? text
                    : LINE_WRAP.matcher(text).replaceAll(" ").strip();
        }
    }

    /** A unit, or one of the sentences marked in it, with the id of its mark. */
    private record Sentence(String id, String source, String target) {}

    XliffReader(XmlCursor xml, CorpusInput input, boolean fuzzy) {
        this.xml = xml;
        this.input = input;
        this.fuzzy = fuzzy;
    }

    /** The languages that the cursor's current element declares, its source first. */
    static List<String> declared(XmlCursor xml) {
        String source = xml.attribute("srcLang") + xml.attribute("source-language");
        String target = xml.attribute("trgLang") + xml.attribute("target-language");
        return source.isEmpty() ? List.of() : target.isEmpty() ? List.of(source) : List.of(source, target);
    }

    void read() throws IOException {
        readGroup(new Scope(true, false).enter(xml));
        xml.nextInside(0);
        if (!found && !present.isEmpty()) {
            input.hasOnly(present);
        }
    }

    private void readGroup(Scope scope) throws IOException {
        if (!declared(xml).isEmpty()) {
            languages = declared(xml);
        }
        int depth = xml.depth();
        while (xml.nextInside(depth)) {
            switch (xml.name()) {
                case "file", "body", "group", "unit", "bin-unit" -> readGroup(scope.enter(xml));
                case "trans-unit", "segment" -> readUnit(scope.enter(xml));
                default -> xml.skip();
            }
        }
    }

    private void readUnit(Scope unit) throws IOException {
        long line = xml.line();
        int depth = xml.depth();
        Scope scope = unit;
        String state = xml.attribute("state");
        Optional<XliffStatus> memoq = XliffStatus.ofMemoq(xml::attribute);
        Optional<XliffStatus> standard = XliffStatus.ofState(xml::attribute);
        Map<String, Optional<XliffStatus>> trados = new HashMap<>();
        String targetLanguage = "";
        Map<String, SegmentText> parts = new HashMap<>();
        while (xml.nextInside(depth)) {
            String name = xml.name();
            if (name.equals("target")) {
                state = xml.attribute("state").isEmpty() ? state : xml.attribute("state");
                standard = standard.isEmpty() ? XliffStatus.ofState(xml::attribute) : standard;
                targetLanguage = xml.attribute("lang");
            }
            if (List.of("source", "seg-source", "target").contains(name)) {
                scope = scope.enter(xml);
                parts.put(name, new SegmentText(xml));
            } else if (name.equals("seg")) {
                trados.put(XliffStatus.tradosSegmentId(xml::attribute), XliffStatus.ofTrados(xml::attribute));
                xml.skip();
            } else if (!name.equals("seg-defs")) {
                if (name.equals("alt-trans")) {
                    input.skip("alternative");
                }
                xml.skip();
            }
        }
        SegmentText source = parts.get("source");
        SegmentText target = parts.get("target");
        if (source == null) {
            throw BadInputException.at(input.file(), line, "the unit has no <source>; mend it, or remove it");
        } else if (!unit.translatable() && !source.hasTranslatableMark()) {
            input.skip("not to be translated");
        } else if (target == null || (target.text().isBlank() && !state.equals("translated"))) {
            input.skip("untranslated");
        } else {
            Optional<LanguageCodes.Positions> sides = sides(targetLanguage);
            XliffStatus ofUnit =
                    memoq.orElse(standard.orElse(trados.isEmpty() ? XliffStatus.FINISHED : XliffStatus.NOT_STARTED));
            for (Sentence sentence : sentences(source, parts.getOrDefault("seg-source", source), target)) {
                List<String> texts = List.of(scope.layOut(sentence.source()), scope.layOut(sentence.target()));
                if (sides.isEmpty()) {
                    input.skip("without both languages");
                } else if (sentence.target().isBlank() && !target.text().isBlank()) {
                    input.skip("untranslated");
                } else if (!fuzzy && !isFinished(sentence, trados, ofUnit)) {
                    input.skip("fuzzy");
                } else {
                    input.add(
                            texts.get(sides.get().source()),
                            texts.get(sides.get().target()),
                            line);
                }
            }
        }
    }

    /** Trados gives each marked sentence a status. A unit that is read whole is finished if all of them are. */
    private static boolean isFinished(
            Sentence sentence, Map<String, Optional<XliffStatus>> trados, XliffStatus ofUnit) {
        Stream<Optional<XliffStatus>> statuses = sentence.id().isEmpty() && !trados.isEmpty()
                ? trados.values().stream()
                : Stream.of(trados.getOrDefault(sentence.id(), Optional.empty()));
        return statuses.allMatch(status -> status.orElse(ofUnit) == XliffStatus.FINISHED);
    }

    /** The marked sentences if both sides have them, or else the whole unit. */
    private static List<Sentence> sentences(SegmentText source, SegmentText segmented, SegmentText target) {
        if (target.marked().isEmpty()
                || !segmented.marked().keySet().containsAll(target.marked().keySet())) {
            return List.of(new Sentence("", source.text(), target.text()));
        }
        return segmented.marked().entrySet().stream()
                .map(mark -> new Sentence(
                        mark.getKey(), mark.getValue(), target.marked().getOrDefault(mark.getKey(), "")))
                .toList();
    }

    /** A target whose language is not declared is in whichever of the two wanted the source is not. */
    private Optional<LanguageCodes.Positions> sides(String targetLanguage) {
        LanguagePair wanted = input.languages();
        String source = languages.isEmpty() ? wanted.source() : languages.get(0);
        String target = targetLanguage.isEmpty() && languages.size() > 1 ? languages.get(1) : targetLanguage;
        present.addAll(target.isEmpty() ? List.of(source) : List.of(source, target));
        if (target.isEmpty()) {
            target = LanguageCodes.closeness(wanted.source(), source) > 0 ? wanted.target() : wanted.source();
        }
        Optional<LanguageCodes.Positions> sides = LanguageCodes.find(wanted, List.of(source, target));
        found |= sides.isPresent();
        return sides;
    }
}
