package bravo.mt.shield;

import bravo.mt.api.document.Piece.Kind;
import bravo.mt.shield.span.Span;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the placeholders that stand for a pair of tags, as in {@code see %1$sthe manual%2$s}. */
final class PlaceholderPairs {
    private static final Pattern FOR_TEXT = Pattern.compile("\\[X\\d+X]|%(?:\\d+\\$)?[s@]|%?\\{\\w+}");

    private PlaceholderPairs() {}

    /** A line's protected text as literals, but as tags where two placeholders touch the words between them. */
    static List<InlineTag> in(String line, List<Span> found) {
        List<InlineTag> tags = new ArrayList<>();
        for (Span span : found) {
            int last = tags.size() - 1;
            if (last >= 0
                    && tags.get(last).kind() == Kind.PROTECTED
                    && isPair(line, tags.get(last).span(), span)) {
                String name = "#at" + span.from();
                tags.set(last, new InlineTag(tags.get(last).span(), Kind.OPEN, name, false));
                tags.add(new InlineTag(span, Kind.CLOSE, name, false));
            } else {
                tags.add(InlineTag.of(span, Kind.PROTECTED));
            }
        }
        return tags;
    }

    private static boolean isPair(String line, Span open, Span close) {
        return open.to() + 1 < close.from()
                && !isInWord(line, open.from() - 1)
                && isInWord(line, open.to())
                && (isInWord(line, close.from() - 1) || ".!?:".indexOf(line.charAt(close.from() - 1)) >= 0)
                && !isInWord(line, close.to())
                && FOR_TEXT.matcher(open.in(line)).matches()
                && FOR_TEXT.matcher(close.in(line)).matches();
    }

    private static boolean isInWord(String line, int index) {
        return Characters.isInWord(Characters.at(line, index));
    }
}
