package bravo.mt.api.document;

/** An inline tag as the file writes it. It may hold a passage of its own, such as an image's alternative text. */
public interface Markup {
    /** The tag's characters, with those of the file's edits that fall inside it. */
    String in(TextEdits edits);

    /** The characters {@code [from, to)} of the text that is being edited. Write any passage inside them first. */
    static Markup at(int from, int to) {
        return edits -> edits.apply(from, to);
    }

    /** Markup that is always written as this string. */
    static Markup of(String text) {
        return edits -> text;
    }
}
