package bravo.mt.api.document;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A passage's translation, for its format to write.
 *
 * @param pieces new pieces of text, which hold the placeholders too, with each of the passage's tags and protected
 *     pieces once among them; empty if the passage is to stay as the file has it
 * @param confirmed whether a person has confirmed all of it; if not, a format that can marks it for review
 */
public record PassageTranslation(List<Piece> pieces, boolean confirmed) {
    /** Copies the list. */
    public PassageTranslation {
        pieces = List.copyOf(pieces);
    }

    /** Whether there is a translation to write. */
    public boolean isNew() {
        return !pieces.isEmpty();
    }

    /**
     * The translation in the file's syntax: its text escaped, and its other pieces as their markup.
     *
     * @param edits the edits to the file so far; those inside a piece's markup move with it
     * @param escape turns plain text into the file's syntax, as HTML writes an entity for a less-than sign
     */
    public String toText(TextEdits edits, UnaryOperator<String> escape) {
        return pieces.stream()
                .map(piece -> piece.kind() == Piece.Kind.TEXT
                        ? escape.apply(piece.text())
                        : piece.markup().in(edits))
                .collect(Collectors.joining());
    }
}
