package bravo.mt.api.document;

/** A part of a {@link Passage}: some text, or an inline tag. */
public final class Piece {
    private static final Markup NO_MARKUP = Markup.of("");

    private final Kind kind;
    private final String text;
    private final String name;
    private final Markup markup;

    /** How a piece is treated in translation. Each kind has a factory method that describes it. */
    public enum Kind {
        /** See {@link Piece#text(String)}. */
        TEXT,
        /** See {@link Piece#placeholder}. */
        PLACEHOLDER,
        /** See {@link Piece#protectedText}. */
        PROTECTED,
        /** See {@link Piece#standalone}. */
        STANDALONE,
        /** See {@link Piece#open}. */
        OPEN,
        /** See {@link Piece#close}. */
        CLOSE,
        /** See {@link Piece#overlappingClose}. */
        OVERLAPPING_CLOSE
    }

    private Piece(Kind kind, String text, String name, Markup markup) {
        this.kind = kind;
        this.text = text;
        this.name = name;
        this.markup = markup;
    }

    /** Plain text to translate, with the format's escapes resolved. */
    public static Piece text(String text) {
        return new Piece(Kind.TEXT, text, "", NO_MARKUP);
    }

    /** Text such as {@code %s}, which a model may not change but a person may. It comes back as plain text. */
    public static Piece placeholder(String text) {
        return new Piece(Kind.PLACEHOLDER, text, "", NO_MARKUP);
    }

    /** Text that is written back with its markup unchanged, such as inline code. If empty, a standalone tag. */
    public static Piece protectedText(String text, Markup markup) {
        return text.isEmpty() ? standalone(markup) : new Piece(Kind.PROTECTED, text, "", markup);
    }

    /** A tag with no text and no partner, such as an image. */
    public static Piece standalone(Markup markup) {
        return new Piece(Kind.STANDALONE, "", "", markup);
    }

    /** An opening tag. If no closing tag has its name, it is placed as a standalone tag is. */
    public static Piece open(String name, Markup markup) {
        return new Piece(Kind.OPEN, "", name, markup);
    }

    /** The closing tag of the nearest open tag with this name. Tags still open between the two get no partner. */
    public static Piece close(String name, Markup markup) {
        return new Piece(Kind.CLOSE, "", name, markup);
    }

    /**
     * A closing tag of a format whose ranges may overlap. It is paired only if the innermost open tag has its name;
     * otherwise it is placed as a standalone tag is.
     */
    public static Piece overlappingClose(String name, Markup markup) {
        return new Piece(Kind.OVERLAPPING_CLOSE, "", name, markup);
    }

    /** How it is treated in translation. */
    public Kind kind() {
        return kind;
    }

    /** What a reader sees of it; empty for a tag. */
    public String text() {
        return text;
    }

    /** What pairs an opening tag with its closing tag; empty for other pieces. */
    public String name() {
        return name;
    }

    /** How the file writes it; empty for text and placeholders. */
    public Markup markup() {
        return markup;
    }

    @Override
    public String toString() {
        return kind + "[" + name + text + "]";
    }
}
