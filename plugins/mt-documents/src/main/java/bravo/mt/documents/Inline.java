package bravo.mt.documents;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pair of tags and those between them, or a tag alone.
 *
 * @param stretch the passage's text that it encloses
 * @param spaced whether a space follows it
 */
record Inline(Piece open, @Nullable Piece close, Stretch stretch, boolean spaced, List<Inline> children) {}
