package bravo.mt.documents;

/** What a file has in the place of a tag. It may hold text that is itself translated, such as an image's caption. */
public interface Markup {
    /** The markup, with the edits that fall inside it. */
    String in(Edits edits);

    /** The characters {@code [from, to)} of the file. */
    static Markup at(int from, int to) {
        return edits -> edits.apply(from, to);
    }

    /** Markup that holds nothing to translate. */
    static Markup of(String text) {
        return edits -> text;
    }
}
