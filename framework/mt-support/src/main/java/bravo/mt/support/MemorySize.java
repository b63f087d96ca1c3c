package bravo.mt.support;

import bravo.mt.api.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an amount of memory such as {@code 500M} or {@code 1.5G}, in powers of 1,024. */
public final class MemorySize {
    private static final Pattern FORM = Pattern.compile("(?i)([0-9]+(?:\\.[0-9]+)?) ?([KMGT])(?:i?B)?");

    private MemorySize() {}

    /** The bytes that a setting stands for. */
    public static long bytes(String size) {
        Matcher matcher = FORM.matcher(size.strip());
        if (!matcher.matches()) {
            throw new BadInputException(
                    "memory is \"" + size + "\"; give a number and a unit (K, M, G or T), as in 500M");
        }
        int power = "KMGT".indexOf(matcher.group(2).toUpperCase(Locale.ROOT)) + 1;
        return (long) Math.scalb(Double.parseDouble(matcher.group(1)), 10 * power);
    }
}
