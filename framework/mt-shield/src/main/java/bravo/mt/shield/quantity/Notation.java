package bravo.mt.shield.quantity;

import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one language writes numbers and units.
 *
 * @param numbers empty, as the names are, if ICU does not know the language
 */
record Notation(UnitSymbols symbols, UnitNames names, Optional<NumberConvention> numbers) {
    private static final String ICU_UNITS = "com/ibm/icu/impl/data/icudata/unit";

    static Notation of(String language) {
        ULocale locale = ULocale.forLanguageTag(language.replace('_', '-'));
        UnitSymbols symbols = UnitSymbols.of(locale.getLanguage());
        UResourceBundle tables =
                UResourceBundle.getBundleInstance(ICU_UNITS, new ULocale(locale.getLanguage(), locale.getScript(), ""));
        // For a language that it lacks, ICU answers with the machine's own, or with none.
        String found = tables.getULocale().getLanguage();
        boolean known = !List.of("", "root").contains(found)
                && (found.equals(locale.getLanguage())
                        || !found.equals(ULocale.getDefault().getLanguage()));
        return known
                ? new Notation(
                        symbols,
                        new UnitNames(tables, locale, symbols.units()),
                        Optional.of(NumberConvention.of(locale)))
                : new Notation(symbols, new UnitNames(), Optional.empty());
    }

    /** The units that a word or symbol may stand for. */
    Set<String> unitsOf(String word) {
        String unit = symbols.unitOf().get(word);
        return unit == null ? names.unitsOf(word) : Set.of(unit);
    }

    /** A number, or both ends of a range, written by a function; as it is unless the convention is certain. */
    String rewrite(String number, boolean measured, Function<NumberConvention.Digits, String> writer) {
        return Stream.of(number.split("-", 2))
                .map(end -> numbers.flatMap(convention -> convention.read(end, measured))
                        .map(writer)
                        .orElse(end))
                .collect(Collectors.joining("-"));
    }
}
