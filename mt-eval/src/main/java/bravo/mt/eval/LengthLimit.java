package bravo.mt.eval;

import bravo.mt.api.BadInputException;
import java.util.Locale;

/**
 * The longest line for a metric whose time is the product of the output's length and the reference's.
 *
 * @param unit what the lengths count, in the plural
 */
public record LengthLimit(String metric, int most, String unit) {
    /** Refuses a line if both its sides are too long. With one short side the time is linear in the other. */
    public void check(int outputLength, int referenceLength) {
        if (Math.min(outputLength, referenceLength) > most) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "a line has %,d %s and its reference %,d, but %s takes at most %,d;"
                            + " put one sentence on each line, or leave %s out of the metrics",
                    outputLength,
                    unit,
                    referenceLength,
                    metric,
                    most,
                    metric));
        }
    }
}
