package bravo.mt.documents.html;

import bravo.mt.documents.inplace.LocatedPassage;
import java.util.List;

/** HTML inside a file of another format. */
public final class HtmlFragment {
    private final HtmlReader reader;

    /**
     * Reads some HTML.
     *
     * @param offset where it starts in its file
     * @param language the language that is translated
     */
    public HtmlFragment(String html, int offset, String language) {
        reader = new HtmlReader(html, offset, language, HtmlFragment::escaped);
    }

    /** Its text and attributes, with their positions in the file. */
    public List<LocatedPassage> passages() {
        return reader.passages();
    }

    /** Whether it starts with the start tag of an element that is not translated, such as {@code code}. */
    public boolean startsProtectedElement() {
        return !reader.tokens().isEmpty()
                && reader.tokens().get(0).kind() == HtmlToken.Kind.START
                && !reader.translatedTags().contains(reader.tokens().get(0));
    }

    /** Whether it starts with a tag that ends a sentence, such as {@code br}. */
    public boolean startsBlock() {
        return !reader.tokens().isEmpty() && !reader.tokens().get(0).isInline();
    }

    /** Text as HTML, on one line. */
    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\u00a0", "&#160;")
                .replaceAll("[\r\n]+", " ");
    }
}
