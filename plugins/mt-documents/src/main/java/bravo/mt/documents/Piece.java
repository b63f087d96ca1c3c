package bravo.mt.documents;

/**
 * A step through a passage: some text, or some markup.
 *
 * @param text what a reader sees of it
 * @param name what pairs an opening tag with its closing one
 */
public record Piece(Kind kind, String text, String name, Markup markup) {
    /** How a piece behaves in translation. */
    public enum Kind {
        TEXT,
        /** Text that the model must not touch but a translator may, such as a placeholder. */
        SHIELDED,
        /** Text that stays as it is with its markup, such as inline code. */
        FROZEN,
        /** Markup with no text, such as an image. */
        POINT,
        OPEN,
        CLOSE,
        /** A closing tag that need not nest. It has no partner unless it does. */
        LOOSE_CLOSE
    }

    public static Piece text(String text) {
        return new Piece(Kind.TEXT, text, "", Markup.of(""));
    }

    public static Piece shielded(String text) {
        return new Piece(Kind.SHIELDED, text, "", Markup.of(""));
    }

    public static Piece point(Markup markup) {
        return new Piece(Kind.POINT, "", "", markup);
    }

    public static Piece frozen(String text, Markup markup) {
        return text.isEmpty() ? point(markup) : new Piece(Kind.FROZEN, text, "", markup);
    }

    public static Piece open(String name, Markup markup) {
        return new Piece(Kind.OPEN, "", name, markup);
    }

    public static Piece close(String name, Markup markup) {
        return new Piece(Kind.CLOSE, "", name, markup);
    }
}
