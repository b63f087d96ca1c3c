package bravo.mt.translator.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of bracket or quotation mark, with the ways in which languages write it. */
enum Bracket {
    ROUND("(（", ")）", 2),
    SQUARE("[［【〔〖", "]］】〕〗", 1),
    CURLY("{｛", "}｝", 1),
    QUOTE("“「«\"『《〈‹„", "”」»\"』》〉›“", 4),
    SINGLE_QUOTE("‘", "'", 1);

    private static final List<Bracket> ALL = List.of(values());

    /** The opening marks. The closing mark of each has the same index in {@link #closing}. */
    private final String opening;

    private final String closing;

    /** How many of the first marks may be written for any other. */
    private final int usual;

    Bracket(String opening, String closing, int usual) {
        this.opening = opening;
        this.closing = closing;
        this.usual = usual;
    }

    /** The kind of a word; null if it is no bracket or quotation mark. */
    static @Nullable Bracket of(String word) {
        if (word.length() == 1 && !Character.isLetterOrDigit(word.charAt(0))) {
            for (Bracket kind : ALL) {
                if (kind.opening.contains(word) || kind.closing.contains(word)) {
                    return kind;
                }
            }
        }
        return null;
    }

    boolean opens(String word) {
        return opening.contains(word);
    }

    /** The mark that closes an opening one. */
    String closerOf(String word) {
        return String.valueOf(closing.charAt(opening.indexOf(word)));
    }

    /** The mark that opens a closing one. */
    String openerOf(String word) {
        return String.valueOf(opening.charAt(closing.indexOf(word)));
    }

    /** The opening marks that a translation may have for any of this kind. */
    List<String> usualOpeners() {
        return opening.chars().limit(usual).mapToObj(Character::toString).toList();
    }
}
