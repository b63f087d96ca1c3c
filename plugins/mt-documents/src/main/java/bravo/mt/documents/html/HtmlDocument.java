package bravo.mt.documents.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.TextEdits;
import bravo.mt.io.DeclaredText;
import bravo.mt.io.LanguageCodes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An HTML page or fragment. It is written in UTF-8, and any charset that it declares says so. */
final class HtmlDocument implements ParsedDocument {
    private static final Pattern CHARSET =
            Pattern.compile("(?i)(?:<meta\\s[^<>]*?charset|^<\\?xml[^<>]*?encoding)\\s*=\\s*[\"']?([\\w.:-]+)");

    private final String html;
    private final LanguagePair languages;
    private final HtmlReader reader;

    HtmlDocument(String html, LanguagePair languages) {
        this.html = html;
        this.languages = languages;
        reader = new HtmlReader(html);
    }

    static HtmlDocument read(InputFile file, LanguagePair languages) throws IOException {
        try {
            return new HtmlDocument(DeclaredText.readAll(file, CHARSET), languages);
        } catch (BadInputException e) {
            try (InputStream in = file.bytes()) {
                if (CHARSET.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
                        .find()) {
                    throw e;
                }
            }
            // The page is not UTF-8 and declares no charset, so its encoding is detected as that of plain text is.
            try (Stream<String> lines = file.lines()) {
                return new HtmlDocument(lines.collect(Collectors.joining("\n", "", "\n")), languages);
            }
        }
    }

    @Override
    public List<Passage> passages() {
        return reader.passages().stream()
                .map(HtmlReader.LocatedPassage::passage)
                .toList();
    }

    @Override
    public LanguagePair declaredLanguages() {
        return LanguagePair.of(
                reader.translatedTags().stream()
                        .filter(tag -> tag.name().equals("html")
                                && !tag.value("lang", html).isEmpty())
                        .map(tag -> tag.value("lang", html))
                        .findFirst()
                        .orElse(null),
                null);
    }

    @Override
    public byte[] write(Function<Passage, PassageTranslation> translated) {
        TextEdits edits = new TextEdits(html);
        Matcher charset = CHARSET.matcher(html);
        while (charset.find()) {
            if (!charset.group(1).equalsIgnoreCase("utf-8")) {
                edits.replace(charset.start(1), charset.end(1), "utf-8");
            }
        }
        reader.translatedTags().forEach(tag -> setLanguage(tag, edits));
        // Backwards, so that an attribute is translated before the passage that its tag stands in.
        for (int index = reader.passages().size() - 1; index >= 0; index--) {
            HtmlReader.LocatedPassage located = reader.passages().get(index);
            PassageTranslation translation = translated.apply(located.passage());
            if (translation.isNew()) {
                String text = translation.toText(edits, HtmlDocument::escaped);
                edits.replace(
                        located.place().from(),
                        located.place().to(),
                        located.isAttribute() ? '"' + text.replace("\"", "&quot;") + '"' : text);
            }
        }
        return edits.apply().getBytes(UTF_8);
    }

    private void setLanguage(HtmlToken tag, TextEdits edits) {
        for (String name : List.of("lang", "xml:lang")) {
            HtmlToken.Position place = tag.attributes().get(name);
            if (place != null
                    && (tag.name().equals("html")
                            || LanguageCodes.closeness(languages.source(), tag.value(name, html)) > 0)) {
                edits.replace(place.from(), place.to(), '"' + languages.target().replace('_', '-') + '"');
            }
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\u00a0", "&#160;");
    }
}
