package bravo.mt.documents.subtitle;

import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.inplace.WrappedLines;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Writes a translation on lines of about equal length.
 *
 * @param sourceLines how many lines the source has
 * @param mayAddLine whether one line that is too long may become two
 */
record CueWrapper(SubtitleSyntax syntax, String lineEnd, int sourceLines, boolean mayAddLine) {
    /** The usual limit for a line of subtitles, in Latin letters. */
    private static final int MAX_WIDTH = 42;

    String write(PassageTranslation translation, TextEdits edits) {
        String text = translation.pieces().stream().map(Piece::text).collect(Collectors.joining());
        BitSet lineStarts = lineStarts(text);
        StringBuilder written = new StringBuilder();
        int at = 0;
        for (Piece piece : translation.pieces()) {
            int end = at + piece.text().length();
            if (piece.kind() != Piece.Kind.TEXT) {
                written.append(piece.markup().in(edits));
                at = end;
            }
            while (at < end) {
                int next = lineStarts.nextSetBit(at + 1);
                boolean breaks = next >= 0 && next <= end;
                String part = syntax.escape(text.substring(at, breaks ? next : end));
                written.append(breaks ? part.stripTrailing() + lineEnd : part);
                at = breaks ? next : end;
            }
        }
        return written.toString();
    }

    private BitSet lineStarts(String text) {
        int lines = Math.max(sourceLines, mayAddLine && width(text) > MAX_WIDTH ? 2 : 1);
        BitSet starts = new BitSet();
        NavigableSet<Integer> allowed = lines > 1 ? allowedBreaks(text) : new TreeSet<>();
        for (int line = 1; line < lines && !allowed.isEmpty(); line++) {
            int ideal = (int) ((long) text.length() * line / lines);
            Integer before = allowed.floor(ideal);
            Integer after = allowed.ceiling(ideal);
            int best = before == null
                    ? allowed.first()
                    : after == null || cost(text, before, ideal) <= cost(text, after, ideal) ? before : after;
            starts.set(best);
            allowed.headSet(best, true).clear();
        }
        return starts;
    }

    /** The distance from the ideal place, which counts for less after punctuation. */
    private static int cost(String text, int start, int ideal) {
        boolean afterPunctuation = text.substring(Math.max(0, start - 2), start).matches("[,.;:?!…] |.[、。，？！]");
        return Math.abs(start - ideal) / (afterPunctuation ? 3 : 1);
    }

    /** Where Unicode lets a line start, but not inside a word, nor at a dash, which would read as another speaker. */
    private static NavigableSet<Integer> allowedBreaks(String text) {
        NavigableSet<Integer> allowed = new TreeSet<>();
        BreakIterator breaks = BreakIterator.getLineInstance(ULocale.ROOT);
        breaks.setText(text);
        int first = text.length() - text.stripLeading().length();
        for (int at = breaks.next(); at != BreakIterator.DONE && at < text.length(); at = breaks.next()) {
            boolean spaced = text.charAt(at - 1) == ' ';
            boolean unspacedScript = WrappedLines.separator(text.substring(at - 1, at), text.substring(at, at + 1))
                    .isEmpty();
            if (at > first
                    && (spaced || unspacedScript)
                    && "-‐–—>".indexOf(text.charAt(at)) < 0
                    && !Character.isWhitespace(text.charAt(at))) {
                allowed.add(at);
            }
        }
        return allowed;
    }

    private static int width(String text) {
        return text.codePoints()
                .map(each -> UCharacter.getIntPropertyValue(each, UProperty.EAST_ASIAN_WIDTH)
                                == UCharacter.EastAsianWidth.WIDE
                        ? 2
                        : 1)
                .sum();
    }
}
