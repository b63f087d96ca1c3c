package bravo.mt.documents.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.documents.Edits;
import bravo.mt.documents.HeldFile;
import bravo.mt.documents.Layout;
import bravo.mt.documents.Passage;
import bravo.mt.documents.Rendering;
import bravo.mt.documents.XmlNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** An XLIFF 1.2 or 2 file to translate. Only targets, their states and a missing target language are written. */
public final class XliffLayout implements Layout {
    private final XmlNode root;
    private final String language;
    private final boolean isVersion2;
    private final List<XliffUnit> units = new ArrayList<>();

    public XliffLayout(HeldFile file, String language) throws IOException {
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
    public LanguagePair declared() {
        XmlNode first = labelled().findFirst().orElse(root);
        return new LanguagePair(
                first.attribute(isVersion2 ? "srcLang" : "source-language"), first.attribute(targetLabel()));
    }

    @Override
    public byte[] write(Function<Passage, Rendering> renderings) {
        Edits edits = root.edits();
        labelled()
                .filter(element -> element.attribute(targetLabel()).isEmpty())
                .forEach(element -> element.set(List.of(Map.entry(targetLabel(), language)), edits));
        units.forEach(unit -> unit.write(renderings, edits));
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
    private Stream<XmlNode> labelled() {
        return isVersion2
                ? Stream.of(root)
                : root.children().stream().filter(child -> child.name().equals("file"));
    }

    private String targetLabel() {
        return isVersion2 ? "trgLang" : "target-language";
    }
}
