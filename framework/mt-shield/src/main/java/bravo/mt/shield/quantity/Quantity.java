package bravo.mt.shield.quantity;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A number, time, date or range in digits, with its sign and unit, at the characters {@code [from, to)} of a line.
 *
 * @param sign {@code -}, {@code +}, {@code ±} or nothing
 * @param value the same in every language where the line's convention is certain: {@code 1250.5}, {@code 14:30}, {@code
 *     3-5}; otherwise as written
 * @param written the number as the line has it, without sign and unit
 * @param units what the unit may be, such as {@code length/kilometer}; empty if it has none, and two for "pounds"
 * @param unitFrom where a unit that follows the number starts; {@code to} if none follows
 * @param spelledUnit whether the unit is a word of the language, and not an international symbol
 */
public record Quantity(
        int from,
        int to,
        String sign,
        String value,
        String written,
        Set<String> units,
        int unitFrom,
        boolean spelledUnit) {
    /**
     * Whether a quantity in a translation says the same as this one. A unit in words may be missing on the other side,
     * since not every word for a unit is known: "9 heures" is "9 o'clock".
     */
    public boolean matches(Quantity other) {
        boolean sameNumber = value.equals(other.value)
                || (written.equals(other.written) && (value.equals(written) || other.value.equals(written)));
        boolean sameUnit = (units.isEmpty() || other.units.isEmpty())
                ? List.of(this, other).stream().allMatch(each -> each.units.isEmpty() || each.spelledUnit)
                : !Collections.disjoint(units, other.units);
        return sign.equals(other.sign) && sameNumber && sameUnit;
    }
}
