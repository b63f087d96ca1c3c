package bravo.mt.text.document;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.text.format.gettext.PoLayout;
import java.io.IOException;

/** Reads each format of document. */
public final class Layouts {
    private Layouts() {}

    public static Layout text(HeldFile file) throws IOException {
        return PlainLayout.read(file);
    }

    public static Layout html(HeldFile file, LanguagePair languages) throws IOException {
        return HtmlLayout.read(file, languages);
    }

    public static Layout po(HeldFile file, LanguagePair languages) throws IOException {
        return new PoLayout(file, languages.target());
    }

    public static Layout xliff(HeldFile file, LanguagePair languages) throws IOException {
        return new XliffLayout(file, languages.target());
    }

    public static Layout docx(HeldFile file, LanguagePair languages) throws IOException {
        return new DocxLayout(file, languages);
    }
}
