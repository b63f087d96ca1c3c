package bravo.mt.documents.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.xml.XmlNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** An XLIFF 1.2 or 2 file to translate. Only targets, their states and a missing target language are written. */
final class XliffDocument implements ParsedDocument {
    private final XmlNode root;
    private final String language;
    private final boolean isVersion2;
    private final List<XliffUnit> units = new ArrayList<>();

    XliffDocument(InputFile file, String language) throws IOException {
        this.language = language.replace('_', '-');
        root = XmlNode.parse(file, "xliff");
        isVersion2 = root.attribute("version").startsWith("2");
        collect(root, true, false);
    }

    @Override
    public List<Passage> passages() {
        return units.stream().flatMap(XliffUnit::passages).toList();
    }

    @Override
    public LanguagePair declaredLanguages() {
        XmlNode first = languageElements().findFirst().orElse(root);
        return new LanguagePair(
                first.attribute(isVersion2 ? "srcLang" : "source-language"),
                first.attribute(targetLanguageAttribute()));
    }

    @Override
    public byte[] write(Function<Passage, PassageTranslation> translated) {
        TextEdits edits = root.edits();
        languageElements()
                .filter(element -> element.attribute(targetLanguageAttribute()).isEmpty())
                .forEach(element -> element.set(List.of(Map.entry(targetLanguageAttribute(), language)), edits));
        units.forEach(unit -> unit.write(translated, edits));
        return edits.apply().getBytes(UTF_8);
    }

    private void collect(XmlNode element, boolean inherited, boolean keptSpace) {
        String translate = element.attribute("translate");
        boolean translated = translate.isEmpty() ? inherited : translate.equals("yes");
        boolean keepsSpace = keptSpace || element.attribute("xml:space").equals("preserve");
        if (element.name().equals(isVersion2 ? "segment" : "trans-unit")) {
            element.child("source")
                    .filter(source -> translated)
                    .ifPresent(source -> units.add(new XliffUnit(element, source, keepsSpace)));
        } else {
            element.children().stream()
                    .filter(child -> !child.tag().isEmpty() && child.prefix().equals(root.prefix()))
                    .forEach(child -> collect(child, translated, keepsSpace));
        }
    }

    /** The elements that name the languages. */
    private Stream<XmlNode> languageElements() {
        return isVersion2
                ? Stream.of(root)
                : root.children().stream().filter(child -> child.name().equals("file"));
    }

    private String targetLanguageAttribute() {
        return isVersion2 ? "trgLang" : "target-language";
    }
}
