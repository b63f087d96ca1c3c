package bravo.mt.documents.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.xml.XmlNode;
import bravo.mt.io.LanguageCodes;
import bravo.mt.io.xml.XliffStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An XLIFF 1.2 or 2 file to translate. Only targets, their states and a missing target language are written. */
final class XliffDocument implements ParsedDocument {
    private final XmlNode root;
    private final String language;
    private final boolean isVersion2;
    private final List<XliffUnit> units = new ArrayList<>();

    /** The elements that name the languages and are translated: XLIFF 2's root, or files of XLIFF 1. */
    private final List<XmlNode> files;

    private final List<String> warnings = new ArrayList<>();

    XliffDocument(InputFile file, LanguagePair languages) throws IOException {
        language = languages.target().replace('_', '-');
        root = XmlNode.parse(file, "xliff");
        isVersion2 = root.attribute("version").startsWith("2");
        List<XmlNode> all = isVersion2
                ? List.of(root)
                : root.children().stream()
                        .filter(child -> child.name().equals("file"))
                        .toList();
        Predicate<XmlNode> fits =
                element -> fits(languages.source(), declared(element).source())
                        && fits(languages.target(), declared(element).target());
        // If none is for the model's languages, its codes may just be unusual, and all are translated with a warning.
        Map<Boolean, List<XmlNode>> byFit =
                all.stream().collect(Collectors.partitioningBy(all.stream().anyMatch(fits) ? fits : each -> true));
        files = byFit.getOrDefault(true, List.of());
        byFit.getOrDefault(false, List.of()).stream()
                .map(this::declared)
                .distinct()
                .forEach(other -> warnings.add("each <file> from " + other.source() + " into " + other.target()
                        + " is left as it is, since the model translates " + languages.source() + " into "
                        + languages.target()));
        files.forEach(each -> collect(each, true, root.attribute("xml:space").equals("preserve")));
    }

    @Override
    public List<Passage> passages() {
        return units.stream().flatMap(XliffUnit::passages).toList();
    }

    @Override
    public LanguagePair declaredLanguages() {
        return declared(files.isEmpty() ? root : files.get(0));
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public byte[] write(Function<Passage, PassageTranslation> translated) {
        TextEdits edits = root.edits();
        files.stream()
                .filter(element -> element.attribute(targetLanguageAttribute()).isEmpty())
                .forEach(element -> element.set(List.of(Map.entry(targetLanguageAttribute(), language)), edits));
        units.forEach(unit -> unit.write(translated, edits));
        return edits.apply().getBytes(UTF_8);
    }

    private void collect(XmlNode element, boolean inherited, boolean keptSpace) {
        String translate = element.attribute("translate");
        boolean translated = translate.isEmpty() ? inherited : translate.equals("yes");
        String space = element.attribute("xml:space");
        boolean keepsSpace = space.isEmpty() ? keptSpace : space.equals("preserve");
        TranslateMarks marks = new TranslateMarks(translated);
        if (element.name().equals("trans-unit")) {
            if (translated && !XliffStatus.isLocked(element::anyAttribute)) {
                addUnit(element, keepsSpace, marks);
            }
            return;
        }
        for (XmlNode child : element.children()) {
            if (child.tag().isEmpty() || !child.prefix().equals(root.prefix())) {
                continue;
            }
            switch (child.name()) {
                case "segment" -> addUnit(child, keepsSpace, marks);
                case "ignorable" -> child.child("source").ifPresent(marks::pass);
                default -> collect(child, translated, keepsSpace);
            }
        }
    }

    private void addUnit(XmlNode unit, boolean keepsSpace, TranslateMarks marks) {
        unit.child("source").ifPresent(source -> units.add(new XliffUnit(unit, source, keepsSpace, marks)));
    }

    private LanguagePair declared(XmlNode element) {
        return new LanguagePair(
                element.attribute(isVersion2 ? "srcLang" : "source-language"),
                element.attribute(targetLanguageAttribute()));
    }

    private static boolean fits(String ours, String declared) {
        return !declared.matches("[\\w-]{2,20}")
                || declared.equals(LanguagePair.UNKNOWN)
                || LanguageCodes.closeness(ours, declared) > 0;
    }

    private String targetLanguageAttribute() {
        return isVersion2 ? "trgLang" : "target-language";
    }
}
