package bravo.mt.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.documents.docx.DocxDocumentFormat;
import bravo.mt.documents.html.HtmlDocumentFormat;
import bravo.mt.documents.json.JsonDocumentFormat;
import bravo.mt.documents.markdown.MarkdownDocumentFormat;
import bravo.mt.documents.po.PoDocumentFormat;
import bravo.mt.documents.properties.PropertiesDocumentFormat;
import bravo.mt.documents.subtitle.SrtDocumentFormat;
import bravo.mt.documents.subtitle.WebVttDocumentFormat;
import bravo.mt.documents.text.TextDocumentFormat;
import bravo.mt.documents.xliff.XliffDocumentFormat;
import bravo.mt.io.InMemoryFile;
import bravo.mt.shield.span.Span;
import bravo.mt.shield.span.SpanLink;
import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Documents whose words are linked by a small dictionary, with no model. */
final class SampleDocuments {
    static final Path FOLDER = Path.of("../../bench/samples");

    static final DocumentFormat TEXT = new TextDocumentFormat();
    static final DocumentFormat HTML = new HtmlDocumentFormat();
    static final DocumentFormat MARKDOWN = new MarkdownDocumentFormat();
    static final DocumentFormat SRT = new SrtDocumentFormat();
    static final DocumentFormat VTT = new WebVttDocumentFormat();
    static final DocumentFormat JSON = new JsonDocumentFormat();
    static final DocumentFormat PROPERTIES = new PropertiesDocumentFormat();
    static final DocumentFormat PO = new PoDocumentFormat();
    static final DocumentFormat XLIFF = new XliffDocumentFormat();
    static final DocumentFormat DOCX = new DocxDocumentFormat();

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+|[.,]");
    private static final Map<String, String> ENGLISH = Map.of(
            "un", "a", "chat", "cat", "noir", "black", "dort", "sleeps", "voiture", "car", "rouge", "red", "et", "and",
            "chien", "dog", "1er", "1st");

    private SampleDocuments() {}

    static Document read(DocumentFormat format, byte[] bytes, String target) throws IOException {
        LanguagePair languages = new LanguagePair("fr", target);
        return new Document(format, new InMemoryFile("sample", bytes, null), languages, SampleDocuments::link);
    }

    static Document read(DocumentFormat format, String text) throws IOException {
        return read(format, text.getBytes(UTF_8), "en");
    }

    static List<String> sources(Document document) {
        return document.segments().stream().map(Document.Segment::source).toList();
    }

    static String write(Document document, boolean confirmed, String... translations) {
        return new String(
                document.write(Stream.of(translations)
                        .map(text -> new Document.Target(text, confirmed))
                        .toList()),
                UTF_8);
    }

    /** The document with translations for the segments that have these sources. */
    static byte[] write(Document document, boolean confirmed, Map<String, String> translations) {
        return document.write(sources(document).stream()
                .map(source -> new Document.Target(translations.getOrDefault(source, ""), confirmed))
                .toList());
    }

    private static List<SpanLink> link(String source, String target) {
        return WORD.matcher(source)
                .results()
                .flatMap(from -> WORD.matcher(target)
                        .results()
                        .filter(to -> to.group()
                                .equalsIgnoreCase(
                                        ENGLISH.getOrDefault(from.group().toLowerCase(Locale.ROOT), from.group())))
                        .map(to -> new SpanLink(new Span(from.start(), from.end()), new Span(to.start(), to.end()))))
                .toList();
    }
}
