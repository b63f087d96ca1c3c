package bravo.mt.documents;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * What becomes of a passage.
 *
 * @param pieces its translation; none if what the file has is to stay
 * @param confirmed whether a person has confirmed all of it
 */
public record Rendering(List<Piece> pieces, boolean confirmed) {
    public boolean isNew() {
        return !pieces.isEmpty();
    }

    /** The translation as a file has it, given the file's way of writing text. */
    public String written(Edits edits, UnaryOperator<String> escape) {
        return pieces.stream()
                .map(piece -> piece.kind() == Piece.Kind.TEXT
                        ? escape.apply(piece.text())
                        : piece.markup().in(edits))
                .collect(Collectors.joining());
    }
}
