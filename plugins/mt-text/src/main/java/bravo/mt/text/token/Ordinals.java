package bravo.mt.text.token;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.Optional;

/** Ordinal numbers, as ICU writes them in digits. */
public final class Ordinals {
    private Ordinals() {}

    /** Such as {@code 21st} for {@code 21}; empty if the word is not a whole number. */
    public static Optional<String> of(String number, String language) {
        if (!number.matches("[0-9]{1,9}")) {
            return Optional.empty();
        }
        RuleBasedNumberFormat format = new RuleBasedNumberFormat(new ULocale(language), RuleBasedNumberFormat.ORDINAL);
        return Optional.of(format.format(Long.parseLong(number)));
    }
}
