package bravo.mt.documents.html;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.inplace.InPlaceDocument;
import bravo.mt.io.DeclaredText;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/** An HTML page or fragment. It is written in UTF-8, and says so and which language and direction it has. */
final class HtmlDocument implements ParsedDocument {
    private static final Pattern CHARSET =
            Pattern.compile("(?i)(?:<meta\\s[^<>]*?charset|^<\\?xml[^<>]*?encoding)\\s*=\\s*[\"']?([\\w.:-]+)");
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");

    private final String html;
    private final LanguagePair languages;
    private final HtmlReader reader;
    private final InPlaceDocument content;
    private final boolean declaresCharset;

    HtmlDocument(InputFile file, LanguagePair languages) throws IOException {
        html = decode(file);
        this.languages = languages;
        declaresCharset = CHARSET.matcher(html).find() || InPlaceDocument.hasByteOrderMark(file);
        // A file that keeps to ASCII by means of entities may be served in any charset.
        boolean usesEntities = !declaresCharset
                && !NOT_ASCII.matcher(html).find()
                && Parser.unescapeEntities(html, false)
                        .chars()
                        .anyMatch(each -> each > 127 && Character.isLetter(each));
        reader = new HtmlReader(
                html, 0, languages.source(), usesEntities ? HtmlDocument::inAscii : HtmlFragment::escaped);
        content = InPlaceDocument.inUtf8(file, html, reader.passages());
    }

    private static String decode(InputFile file) throws IOException {
        try {
            return DeclaredText.readAll(file, CHARSET);
        } catch (BadInputException e) {
            try (InputStream in = file.bytes()) {
                if (CHARSET.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
                        .find()) {
                    throw e;
                }
            }
            // The page is not UTF-8 and declares no charset, so its encoding is detected as that of plain text is.
            try (Stream<String> lines = file.lines()) {
                return lines.collect(Collectors.joining("\n", "", "\n"));
            }
        }
    }

    @Override
    public List<Passage> passages() {
        return content.passages();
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
        if (!direction(languages.source()).equals(direction(languages.target()))) {
            reader.translatedTags().forEach(tag -> setDirection(tag, edits));
        }
        content.translate(translated, edits);
        if (!declaresCharset && NOT_ASCII.matcher(edits.apply()).find()) {
            declareCharset(edits);
        }
        return content.encode(edits.apply());
    }

    private void setLanguage(HtmlToken tag, TextEdits edits) {
        for (String name : List.of("lang", "xml:lang")) {
            HtmlToken.Position place = tag.attributes().get(name);
            if (place != null
                    && (tag.name().equals("html") || !tag.value(name, html).isEmpty())) {
                edits.replace(place.from(), place.to(), '"' + languages.target().replace('_', '-') + '"');
            }
        }
    }

    /** Turns the page, and each block that names the source's direction. Inline text has its own for a reason. */
    private void setDirection(HtmlToken tag, TextEdits edits) {
        String value = '"' + direction(languages.target()) + '"';
        HtmlToken.Position place = tag.attributes().get("dir");
        if (place == null && tag.name().equals("html") && value.contains("rtl")) {
            int nameEnd = tag.from() + "<html".length();
            edits.replace(nameEnd, nameEnd, " dir=" + value);
        } else if (place != null
                && tag.value("dir", html).equalsIgnoreCase(direction(languages.source()))
                && (!tag.isInline() || !tag.language(html).isEmpty())) {
            edits.replace(place.from(), place.to(), value);
        }
    }

    private static String direction(String language) {
        return ULocale.forLanguageTag(language.replace('_', '-')).isRightToLeft() ? "rtl" : "ltr";
    }

    /**
     * Puts a declaration first in a page's head, whose tags may be left out. A fragment is left to the page that it
     * goes into, and XML is UTF-8 by default.
     */
    private void declareCharset(TextEdits edits) {
        Stream.of("<head", "<html", "<!doctype")
                .flatMap(start -> reader.tokens().stream()
                        .filter(token -> html.regionMatches(true, token.from(), start, 0, start.length())
                                && (token.name().isEmpty() || start.equals("<" + token.name()))))
                .findFirst()
                .filter(token -> !html.startsWith("<?xml") && html.charAt(token.to() - 1) == '>')
                .ifPresent(token -> edits.replace(token.to() - 1, token.to(), "><meta charset=\"utf-8\"/>"));
    }

    private static String inAscii(String text) {
        return NOT_ASCII
                .matcher(HtmlFragment.escaped(text))
                .replaceAll(each -> "&#" + each.group().codePointAt(0) + ";");
    }
}
