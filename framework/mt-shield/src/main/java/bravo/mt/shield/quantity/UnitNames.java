package bravo.mt.shield.quantity;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words for units in one language, from ICU. Names of several words are left out. */
final class UnitNames {
    /** The last is the usual plural. */
    private static final List<String> PLURAL_FORMS = List.of("one", "few", "many", "other");

    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");
    private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}");

    private final Map<String, Set<String>> unitsOf = new HashMap<>();
    private final Map<String, String> plurals = new HashMap<>();
    private final Map<String, String> abbreviations = new HashMap<>();

    /** No names. */
    UnitNames() {}

    /** Reads ICU's tables directly, since its formatters take half a second to load. */
    UnitNames(UResourceBundle tables, ULocale locale, List<String> units) {
        for (String unit : units) {
            String id = unit.substring(unit.indexOf('/') + 1);
            for (String count : PLURAL_FORMS) {
                if (UnitSymbols.typeOf(unit).equals("currency")) {
                    words(Currency.getInstance(id).getName(locale, Currency.PLURAL_LONG_NAME, count, null)).stream()
                            .min(Comparator.comparingInt(String::length))
                            .ifPresent(name -> add(name, unit, plurals));
                } else {
                    name(tables.get("units"), unit + "/" + count).ifPresent(name -> add(name, unit, plurals));
                }
            }
            // Latin abbreviations are international symbols, or too often other words: "in", "mi".
            name(tables.get("unitsShort"), unit + "/other")
                    .filter(name -> !LATIN.matcher(name).find())
                    .ifPresent(name -> add(name, unit, abbreviations));
        }
    }

    /** The only word of the pattern at a path in a table, such as {@code miles} in "{0} miles". */
    private static Optional<String> name(UResourceBundle table, String path) {
        Optional<UResourceBundle> entry = Optional.of(table);
        for (String key : path.split("/", -1)) {
            entry = entry.flatMap(parent -> child(parent, key));
        }
        return entry.map(pattern -> words(pattern.getString()))
                .filter(words -> words.size() == 1)
                .map(words -> words.get(0));
    }

    private static Optional<UResourceBundle> child(UResourceBundle table, String key) {
        try {
            return Optional.of(table.get(key));
        } catch (MissingResourceException e) {
            return Optional.empty();
        }
    }

    private static List<String> words(String name) {
        return Stream.of(NOT_LETTERS.split(name))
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
