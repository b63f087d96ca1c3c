package bravo.mt.text.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** An entry as a glossary's file shows it. A side is empty for the null word, and has {@code ...} for a gap. */
public record GlossaryRow(
        String source, String target, double probability, double count, String sourceExample, String targetExample) {
    private static final MathContext DIGITS = new MathContext(4);

    /** The probability to four digits, with no exponent. */
    public String probabilityText() {
        return BigDecimal.valueOf(probability)
                .round(DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The count, with up to two decimals if it is not whole. */
    public String countText() {
        return BigDecimal.valueOf(count)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
