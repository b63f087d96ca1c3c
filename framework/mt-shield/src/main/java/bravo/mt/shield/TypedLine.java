package bravo.mt.shield;

import bravo.mt.api.document.Piece;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The start of a translation as a person typed it, with some of the source's tags and literals. */
final class TypedLine {
    private final LineMarkup markup;
    private final Set<Piece> typedTags = new HashSet<>();
    private final String plain;
    private final String unfinished;

    TypedLine(String prefix, LineMarkup markup) {
        this.markup = markup;
        List<Piece> marked = markup.passage().pieces().stream()
                .filter(piece -> piece.kind() != Piece.Kind.TEXT)
                .toList();
        unfinished = restOfLast(prefix, marked.stream().map(markup::textOf).toList());
        StringBuilder text = new StringBuilder(prefix + unfinished);
        for (Piece piece : marked) {
            int at = piece.text().isEmpty() ? text.indexOf(markup.textOf(piece)) : -1;
            if (at >= 0) {
                text.delete(at, at + markup.textOf(piece).length());
                typedTags.add(piece);
            }
        }
        plain = text.toString();
    }

    /** The text without its tags. A tag or a literal that was begun is finished first. */
    String plain() {
        return plain;
    }

    /**
     * What follows the typed text in a whole translation that starts with it. Tags that were typed are left out, and
     * those that were passed over come first.
     */
    String rest(List<Piece> translation) {
        StringBuilder rest = new StringBuilder(unfinished);
        long left = plain.chars().filter(letter -> !Characters.isSpace(letter)).count();
        boolean afterSpace = Characters.isSpace(Characters.at(plain, plain.length() - 1));
        for (Piece piece : translation) {
            String text = piece.text();
            int at = 0;
            while (at < text.length() && (left > 0 || (afterSpace && Characters.isSpace(text.charAt(at))))) {
                left -= Characters.isSpace(text.charAt(at++)) ? 0 : 1;
            }
            afterSpace &= at == text.length();
            rest.append(text.isEmpty() && !typedTags.contains(piece) ? markup.textOf(piece) : text.substring(at));
        }
        return rest.toString();
    }

    /** The rest of the tag or literal that a prefix ends in, if it starts with a symbol and is not yet typed. */
    private static String restOfLast(String prefix, List<String> marked) {
        List<String> left = new ArrayList<>(marked);
        int done = 0;
        for (String text : marked) {
            int at = prefix.lastIndexOf(text);
            if (at >= 0) {
                done = Math.max(done, at + text.length());
                left.remove(text);
            }
        }
        for (int at = done; at < prefix.length(); at++) {
            for (String text : left) {
                if (!Characters.isInWord(prefix.charAt(at))
                        && text.regionMatches(0, prefix, at, prefix.length() - at)) {
                    return text.substring(prefix.length() - at);
                }
            }
        }
        return "";
    }
}
