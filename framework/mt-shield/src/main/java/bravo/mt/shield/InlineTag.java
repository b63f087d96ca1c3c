package bravo.mt.shield;

import bravo.mt.api.document.Piece;
import bravo.mt.shield.span.Span;

/**
 * Markup in a line of text, or a literal.
 *
 * @param kind how it is treated in translation
 * @param name what pairs an opening tag with its closing tag
 * @param breaks whether no sentence runs across it, as with {@code <br>} and {@code </li>}
 */
public record InlineTag(Span span, Piece.Kind kind, String name, boolean breaks) {
    static InlineTag of(Span span, Piece.Kind kind) {
        return new InlineTag(span, kind, "", false);
    }
}
