package bravo.mt.shield;

import bravo.mt.shield.span.Span;
import bravo.mt.support.Characters;
import java.util.regex.Pattern;

/** The rule for a footnote mark or an exponent, which a pair of tags sets off from the word that it ends. */
final class FootnoteMarks {
    private static final Pattern MARK =
            Pattern.compile("[0-9]{1,3}(?:[,–-] ?[0-9]{1,3}){0,5}|\\[\\w{1,4}]|[*†‡]{1,3}|TM|[®™]");

    private FootnoteMarks() {}

    /** Whether the text that a pair of tags encloses is such a mark. */
    static boolean isMark(String text, InlineElement element) {
        Span span = element.span();
        int before = Characters.at(text, span.from() - 1);
        boolean raised = element.open().name().equals("sup");
        boolean endsWord = Characters.isInWord(before) && !Characters.isInWord(Characters.at(text, span.to()));
        return (endsWord || Characters.isOneOf(before, ".,;!?)»”") || (raised && Characters.isUnspaced(before)))
                && (raised || !followsDigits(text, span.from()))
                && MARK.matcher(text).region(span.from(), span.to()).matches();
    }

    /** In {@code 3.<b>14</b>} the tags stand inside a number. */
    private static boolean followsDigits(String text, int at) {
        return Character.isDigit(Characters.at(text, at - 1))
                || (!Characters.isInWord(Characters.at(text, at - 1))
                        && Character.isDigit(Characters.at(text, at - 2)));
    }
}
