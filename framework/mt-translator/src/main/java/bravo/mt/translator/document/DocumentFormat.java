package bravo.mt.translator.document;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.documents.HeldFile;
import bravo.mt.documents.Layout;
import bravo.mt.documents.PlainLayout;
import bravo.mt.documents.html.HtmlLayout;
import bravo.mt.documents.po.PoLayout;
import bravo.mt.documents.word.DocxLayout;
import bravo.mt.documents.xliff.XliffLayout;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that are translated into their own kind. */
public enum DocumentFormat {
    TEXT(".txt .text"),
    HTML(".html .htm .xhtml"),
    PO(".po .pot"),
    XLIFF(".xlf .xliff .sdlxliff .mqxliff"),
    DOCX(".docx");

    private final String endings;

    DocumentFormat(String endings) {
        this.endings = endings;
    }

    /** The format that a file's name ends in. */
    public static Optional<DocumentFormat> of(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> format.endings().stream().anyMatch(lower::endsWith))
                .findFirst();
    }

    /** The format that a user names. */
    public static DocumentFormat named(String name) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("no format is called '" + name + "'; use text, html, po, xliff or docx"));
    }

    /** The endings of all formats, each with its dot. */
    public static List<String> allEndings() {
        return Stream.of(values()).flatMap(format -> format.endings().stream()).toList();
    }

    /** The endings of its files, each with its dot; the usual one first. */
    public List<String> endings() {
        return List.of(endings.split(" ", -1));
    }

    Layout read(HeldFile file, LanguagePair languages) throws IOException {
        return switch (this) {
            case TEXT -> PlainLayout.read(file);
            case HTML -> HtmlLayout.read(file, languages);
            case PO -> new PoLayout(file, languages.target());
            case XLIFF -> new XliffLayout(file, languages.target());
            case DOCX -> new DocxLayout(file, languages);
        };
    }
}
