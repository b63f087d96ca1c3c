package bravo.mt.translator.quantity;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words for units in one language, from ICU. Names of several words are left out. */
final class UnitNames {
    /** Amounts that select the plural forms of most languages. The last gives the usual plural. */
    private static final List<Integer> AMOUNTS = List.of(1, 2, 5);

    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");
    private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}");

    private final Map<String, Set<String>> unitsOf = new HashMap<>();
    private final Map<String, String> plurals = new HashMap<>();
    private final Map<String, String> abbreviations = new HashMap<>();

    /** No names. */
    UnitNames() {}

    UnitNames(ULocale locale, List<String> units) {
        LocalizedNumberFormatter numbers = NumberFormatter.withLocale(locale);
        for (String unit : units) {
            String id = unit.substring(unit.indexOf('/') + 1);
            boolean currency = UnitSymbols.typeOf(unit).equals("currency");
            LocalizedNumberFormatter format =
                    numbers.unit(currency ? Currency.getInstance(id) : MeasureUnit.forIdentifier(id));
            for (int amount : AMOUNTS) {
                List<String> words = words(format.unitWidth(UnitWidth.FULL_NAME), amount);
                if (words.size() == 1 || (currency && !words.isEmpty())) {
                    add(
                            words.stream()
                                    .min(Comparator.comparingInt(String::length))
                                    .orElseThrow(),
                            unit,
                            plurals);
                }
            }
            // Latin abbreviations are international symbols, or too often other words: "in", "mi".
            if (!currency && !LATIN.matcher(plurals.getOrDefault(unit, "a")).find()) {
                List<String> words = words(format.unitWidth(UnitWidth.SHORT), 1);
                if (words.size() == 1 && !LATIN.matcher(words.get(0)).find()) {
                    add(words.get(0), unit, abbreviations);
                }
            }
        }
    }

    private static List<String> words(LocalizedNumberFormatter format, int amount) {
        return Stream.of(NOT_LETTERS.split(format.format(amount).toString()))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private void add(String name, String unit, Map<String, String> forms) {
        unitsOf.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new HashSet<>())
                .add(unit);
        forms.put(unit, name);
    }

    /** The units that a word may name. */
    Set<String> unitsOf(String word) {
        return unitsOf.getOrDefault(word.toLowerCase(Locale.ROOT), Set.of());
    }

    Optional<String> plural(String unit) {
        return Optional.ofNullable(plurals.get(unit));
    }

    /** The unit's abbreviation in a script other than Latin, such as {@code км}. */
    Optional<String> abbreviation(String unit) {
        return Optional.ofNullable(abbreviations.get(unit));
    }
}
