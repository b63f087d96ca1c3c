package bravo.mt.text.document;

import bravo.mt.api.corpus.LanguagePair;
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
}
