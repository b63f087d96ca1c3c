package bravo.mt.api.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph, table cell, subtitle or message: text with inline tags, which no sentence runs out of. A passage equals
 * only itself, so it can be the key of a map even where a file says the same thing twice.
 */
public final class Passage {
    private final List<Piece> pieces;
    private final @Nullable String existingTranslation;
    private final boolean needsReview;
    private final String text;
    private final int[] offsets;

    /** A passage that the file has no translation of. */
    public Passage(List<Piece> pieces) {
        this(pieces, null, false);
    }

    /**
     * A passage of a bilingual format, such as PO.
     *
     * @param existingTranslation the translation that the file has, as plain text; null if it has none
     * @param needsReview whether the file marks that translation for review
     */
    public Passage(List<Piece> pieces, @Nullable String existingTranslation, boolean needsReview) {
        this.pieces = List.copyOf(pieces);
        this.existingTranslation = existingTranslation;
        this.needsReview = needsReview;
        offsets = new int[pieces.size()];
        StringBuilder plain = new StringBuilder();
        int lastText = -1;
        for (int index = 0; index < offsets.length; index++) {
            Piece piece = this.pieces.get(index);
            offsets[index] = plain.length();
            if (!piece.text().isEmpty()) {
                boolean secondSpace = piece.kind() == Piece.Kind.TEXT
                        && piece.text().startsWith(" ")
                        && lastText >= 0
                        && lastText < index - 1
                        && plain.charAt(plain.length() - 1) == ' ';
                plain.append(piece.text(), secondSpace ? 1 : 0, piece.text().length());
                lastText = index;
            }
        }
        text = plain.toString();
    }

    /** Its text and tags, in order. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** The text of all its pieces. Where a tag stands between two spaces, one space is kept. */
    public String text() {
        return text;
    }

    /** Where the piece with this index starts in {@link #text}. */
    public int offsetOf(int piece) {
        return offsets[piece];
    }

    /** The translation that the file has, as plain text; null if it has none. */
    public @Nullable String existingTranslation() {
        return existingTranslation;
    }

    /** Whether the file marks its translation for review. */
    public boolean needsReview() {
        return needsReview;
    }
}
