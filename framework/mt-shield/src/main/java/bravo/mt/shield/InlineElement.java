package bravo.mt.shield;

import bravo.mt.api.document.Piece;
import bravo.mt.shield.span.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pair of tags with the elements nested in it, or a tag with no partner.
 *
 * @param span the part of the passage's text that it encloses
 * @param spaced whether a space follows it
 */
record InlineElement(Piece open, @Nullable Piece close, Span span, boolean spaced, List<InlineElement> children) {}
