package bravo.mt.shield.quantity;

import bravo.mt.api.text.Verbatim;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a language writes numbers.
 *
 * @param grouping the mark between thousands; {@link Verbatim#INNER_SPACE} for any space
 * @param regional whether some of the language's regions swap the two marks, and the region is not known
 */
record NumberConvention(char decimal, char grouping, boolean regional) {
    /** A whole part, perhaps in groups of three with one mark between them, and perhaps a fraction. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<whole>[1-9]\\d{0,2}(?<mark>[.,␣])\\d{3}(?:\\k<mark>\\d{3}){0,5}|0|[1-9]\\d*)"
                    + "(?:(?<point>[.,])(?<fraction>\\d+))?");

    private static final Pattern ONE_MARK = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern IP_ADDRESS = Pattern.compile("\\d{1,3}(\\.[012]\\d\\d){3}");

    /** A number's digits; {@code whole} has {@code ,} between its groups if it was written in groups. */
    record Digits(String whole, String fraction) {
        /** With a decimal point and no groups. */
        String plain() {
            return whole.replace(",", "") + (fraction.isEmpty() ? "" : "." + fraction);
        }
    }

    static NumberConvention of(ULocale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.forNumberingSystem(locale, NumberingSystem.LATIN);
        char grouping = symbols.getGroupingSeparator();
        return new NumberConvention(
                symbols.getDecimalSeparator(),
                grouping == '.' || grouping == ',' ? grouping : Verbatim.INNER_SPACE,
                locale.getLanguage().equals("es") && locale.getCountry().isEmpty());
    }

    /**
     * Reads a number, if it follows this convention and can mean nothing else.
     *
     * @param measured whether it has a sign or a unit; without, {@code 2.4} may be a version or a section, and {@code
     *     612 345 678} a telephone number
     */
    Optional<Digits> read(String number, boolean measured) {
        if (ONE_MARK.matcher(number).matches()) {
            char mark = number.charAt(number.length() - 4);
            String[] parts = number.split("[.,]", -1);
            if (regional || (mark != decimal && mark != grouping)) {
                return Optional.empty();
            }
            return Optional.of(
                    mark == decimal ? new Digits(parts[0], parts[1]) : new Digits(String.join(",", parts), ""));
        }
        Matcher parts = NUMBER.matcher(number);
        if (!parts.matches() || IP_ADDRESS.matcher(number).matches()) {
            return Optional.empty();
        }
        String mark = parts.group("mark");
        String point = parts.group("point");
        boolean knownGroups = mark == null
                || mark.charAt(0) == grouping
                || (mark.charAt(0) == Verbatim.INNER_SPACE && (measured || point != null));
        boolean knownPoint = point == null
                || (point.charAt(0) == decimal
                        && (decimal == ',' || measured || mark != null || number.startsWith("0")));
        return knownGroups && knownPoint
                ? Optional.of(new Digits(
                        parts.group("whole").replaceAll("\\D", ","), point == null ? "" : parts.group("fraction")))
                : Optional.empty();
    }

    String write(Digits digits) {
        return digits.whole.replace(',', grouping) + (digits.fraction.isEmpty() ? "" : decimal + digits.fraction);
    }
}
