package bravo.mt.text.format;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * An entry of a user's glossary, as it is written.
 *
 * @param probability if the file gives one
 * @param line where it stands, counted from 1
 */
public record Term(String source, String target, OptionalDouble probability, long line) {
    private static final Pattern PROBABILITY =
            Pattern.compile("1([.,]0+)?|0([.,][0-9]+)?|[0-9]([.,][0-9]+)?[eE]-[0-9]{1,3}");

    /** The probability that a text is, with a decimal point or comma. */
    public static OptionalDouble probabilityOf(String text) {
        return PROBABILITY.matcher(text.strip()).matches()
                ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')))
                : OptionalDouble.empty();
    }
}
