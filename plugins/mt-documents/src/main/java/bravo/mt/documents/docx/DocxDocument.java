package bravo.mt.documents.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.xml.XmlNode;
import bravo.mt.io.LanguageCodes;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A Word file: the paragraphs of its body, notes, headers and footers, with those in tables and text boxes. */
final class DocxDocument implements ParsedDocument {
    private static final Pattern LANGUAGE = Pattern.compile("(<\\w+:lang\\s[^>]*?\\bval=\")([\\w-]+)");

    private final DocxArchive archive;
    private final LanguagePair languages;
    private final String targetTag;
    private final List<Part> parts = new ArrayList<>();
    private final List<String> untranslated;

    private record Part(String name, XmlNode root, List<DocxParagraph> paragraphs) {}

    DocxDocument(InputFile file, LanguagePair languages) throws IOException {
        this.languages = languages;
        // Word knows a language only with its region.
        ULocale likely = ULocale.addLikelySubtags(
                ULocale.forLanguageTag(languages.target().replace('_', '-')));
        targetTag = likely.getLanguage() + (likely.getCountry().isEmpty() ? "" : "-" + likely.getCountry());
        archive = new DocxArchive(file);
        DocxParts found = new DocxParts(file, archive);
        untranslated = found.untranslated();
        found.roots().forEach((name, root) -> {
            DocxFields fields = new DocxFields(root);
            parts.add(new Part(
                    name,
                    root,
                    DocxItem.undeleted(root)
                            .filter(node -> node.tag().equals(root.prefix() + "p"))
                            .map(paragraph -> new DocxParagraph(paragraph, fields))
                            .toList()));
        });
    }

    @Override
    public List<String> warnings() {
        return untranslated.isEmpty()
                ? List.of()
                : List.of("the text in the file's " + String.join(" and ", untranslated) + " is not translated");
    }

    @Override
    public List<Passage> passages() {
        return parts.stream()
                .flatMap(part -> part.paragraphs().stream())
                .map(DocxParagraph::passage)
                .toList();
    }

    @Override
    public byte[] write(Function<Passage, PassageTranslation> translated) {
        Map<String, byte[]> written = new HashMap<>();
        for (Part part : parts) {
            TextEdits edits = part.root().edits();
            // Backwards, so that a text box is translated before the paragraph that it stands in.
            for (int index = part.paragraphs().size() - 1; index >= 0; index--) {
                DocxParagraph paragraph = part.paragraphs().get(index);
                PassageTranslation translation = translated.apply(paragraph.passage());
                if (translation.isNew()) {
                    paragraph.write(translation, edits, this::withTargetLanguage);
                }
            }
            String xml = edits.apply();
            written.put(
                    part.name(), (part.root().name().equals("styles") ? withTargetLanguage(xml) : xml).getBytes(UTF_8));
        }
        return archive.with(written);
    }

    /** Replaces the source language with the target in language tags, so that Word checks spelling in it. */
    private String withTargetLanguage(String xml) {
        return LANGUAGE.matcher(xml)
                .replaceAll(label ->
                        "$1" + (LanguageCodes.closeness(languages.source(), label.group(2)) > 0 ? targetTag : "$2"));
    }
}
