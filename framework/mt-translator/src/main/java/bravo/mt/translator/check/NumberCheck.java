package bravo.mt.translator.check;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.shield.quantity.Quantities;
import bravo.mt.shield.quantity.Quantity;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks that a translation has the numbers of its source, with their signs and units. A number may be in the other
 * language's convention, or in words. Safe for many threads.
 */
final class NumberCheck {
    private static final String HOUR = "duration/hour";
    private static final Pattern AFTERNOON = Pattern.compile("(?i)\\h?p\\.?\\h?m\\b");
    private static final Pattern TIME_RANGE_OR_DATE = Pattern.compile(".*[-:/×].*|\\d\\d?\\.\\d\\d?\\.\\d+");

    /** The most numbers of a line that are looked for in words, each of which takes a pass over the line. */
    private static final int MAX_SPELLED = 20;

    private static final int FOLLOWING_CHARACTERS = 30;

    private final LanguagePair languages;
    private final Map<String, Quantities> finders = new ConcurrentHashMap<>();
    private final Map<String, RuleBasedNumberFormat> spellers = new ConcurrentHashMap<>();

    /** A quantity, its text, and the few words after it. */
    private record Occurrence(Quantity quantity, String text, String following) {
        boolean afternoon() {
            return AFTERNOON.matcher(following).lookingAt();
        }

        List<?> key() {
            return List.of(quantity.sign(), quantity.value(), quantity.units());
        }

        boolean hasParts() {
            return afternoon() || TIME_RANGE_OR_DATE.matcher(quantity.value()).matches();
        }

        /** The numbers in a time, range or date, with hours counted to 24 and no minutes for a full hour. */
        Stream<String> parts() {
            String value = quantity.value().replaceAll(":00\\b", "");
            String[] parts = value.split(value.matches("[\\d.]*\\.\\d+\\.\\d+") ? "\\." : "[-:/×]", -1);
            if (afternoon() && parts[0].matches("0?[1-9]|1[01]")) {
                parts[0] = String.valueOf(Integer.parseInt(parts[0]) + 12);
            }
            parts[0] = quantity.sign() + parts[0];
            return Arrays.stream(parts).map(part -> part.replaceFirst("^0(?=\\d)", ""));
        }
    }

    NumberCheck(LanguagePair languages) {
        this.languages = languages;
    }

    List<Finding> findings(CheckedText source, CheckedText translation) {
        String from = source.untaggedProse();
        String to = translation.untaggedProse();
        Differences<Occurrence> unpaired = Differences.between(
                        find(from, languages.source(), source.hasBranches()),
                        find(to, languages.target(), source.hasBranches()),
                        Occurrence::key)
                .withoutMatches((one, other) -> matches(one.quantity(), other.quantity())
                        || hasUnitLater(one, languages.source(), other.quantity())
                        || hasUnitLater(other, languages.target(), one.quantity()));
        Differences<Occurrence> left = new Differences<>(
                notInWords(unpaired.missing(), to, languages.target()),
                notInWords(unpaired.added(), from, languages.source()));
        return haveTheSameParts(left) ? List.of() : left.findings(Finding.Kind.NUMBER, Occurrence::text);
    }

    private List<Occurrence> find(String text, String language, boolean once) {
        if (text.codePoints().noneMatch(Character::isDigit)) {
            return List.of();
        }
        Set<List<?>> seen = new HashSet<>();
        return finder(language).find(text).stream()
                .map(quantity -> new Occurrence(
                        quantity,
                        text.substring(quantity.from(), quantity.to()),
                        text.substring(quantity.to(), Math.min(text.length(), quantity.to() + FOLLOWING_CHARACTERS))))
                .filter(each -> !once || seen.add(each.key()))
                .toList();
    }

    private Quantities finder(String language) {
        return finders.computeIfAbsent(language, Quantities::of);
    }

    /** Where a value is uncertain, as that of the Spanish 1.250 is, the marks may still be converted. */
    private boolean matches(Quantity source, Quantity translation) {
        if (source.matches(translation)) {
            return true;
        }
        boolean converted = !source.written().equals(translation.written())
                && withoutConvention(source.written()).equals(withoutConvention(translation.written()))
                && (isUncertain(source, languages.source()) || isUncertain(translation, languages.target()));
        return converted && source.matches(withNumberOf(source, translation));
    }

    /** Whether a number is the other one, with its unit a few words on: "3 millions de dollars" and "$3 million". */
    private boolean hasUnitLater(Occurrence number, String language, Quantity other) {
        Quantity bare = number.quantity();
        return bare.units().isEmpty()
                && bare.sign().equals(other.sign())
                && bare.value().equals(other.value())
                && Stream.of(number.following().split("[\\h'’]+"))
                        .flatMap(word -> finder(language).find("2 " + word).stream())
                        .anyMatch(later -> !Collections.disjoint(later.units(), other.units()));
    }

    /** Whether a number has marks that were left as they are written, for want of a certain reading. */
    private boolean isUncertain(Quantity quantity, String language) {
        String written = quantity.written();
        boolean pointIsDecimal =
                finder(language).find("+1,000.5").get(0).value().equals("1000.5");
        return quantity.value().equals(written) && !written.matches(pointIsDecimal ? "\\d+(\\.\\d+)?" : "\\d+");
    }

    private static String withoutConvention(String written) {
        return written.replaceAll("[.,␣'’](?=\\d{3}(?!\\d))", "").replace(',', '.');
    }

    private static Quantity withNumberOf(Quantity number, Quantity rest) {
        return new Quantity(
                rest.from(),
                rest.to(),
                rest.sign(),
                number.value(),
                number.written(),
                rest.units(),
                rest.unitFrom(),
                rest.spelledUnit());
    }

    /** As 14:30 and 2:30 p.m. have, or "de 3 à 5" and 3-5, or two dates with day and month in another order. */
    private static boolean haveTheSameParts(Differences<Occurrence> left) {
        Function<List<Occurrence>, List<String>> parts =
                side -> side.stream().flatMap(Occurrence::parts).sorted().toList();
        return Stream.concat(left.missing().stream(), left.added().stream()).anyMatch(Occurrence::hasParts)
                && parts.apply(left.missing()).equals(parts.apply(left.added()))
                && units(left.missing()).equals(units(left.added()));
    }

    private static Set<String> units(List<Occurrence> side) {
        Set<String> units = new HashSet<>();
        side.forEach(each -> units.addAll(each.quantity().units()));
        units.remove(HOUR);
        return units;
    }

    private List<Occurrence> notInWords(List<Occurrence> numbers, String text, String language) {
        if (numbers.isEmpty() || numbers.size() > MAX_SPELLED || language.equals(LanguagePair.UNKNOWN)) {
            return numbers;
        }
        String words = spaced(text);
        return numbers.stream()
                .filter(number -> spellings(number.quantity(), language).stream()
                        .noneMatch(spelling -> isSpelled(number.quantity(), spelling, words, language)))
                .toList();
    }

    /** Whether some words have a number's spelling, and not with another unit after it. */
    private boolean isSpelled(Quantity number, String spelling, String words, String language) {
        int end = words.indexOf(spelling) + spelling.length();
        if (end < spelling.length()) {
            return false;
        }
        String following = words.substring(end, Math.min(words.length(), end + FOLLOWING_CHARACTERS));
        Set<String> units = finder(language).find("2 " + following).get(0).units();
        return units.isEmpty() || number.units().isEmpty() || !Collections.disjoint(units, number.units());
    }

    /** A whole number in words: cardinal and ordinal, in each gender and case. */
    private List<String> spellings(Quantity number, String language) {
        if (!number.sign().isEmpty() || !number.value().matches("[0-9]{1,10}")) {
            return List.of();
        }
        RuleBasedNumberFormat speller = spellers.computeIfAbsent(
                language,
                code -> new RuleBasedNumberFormat(
                        ULocale.forLanguageTag(code.replace('_', '-')), RuleBasedNumberFormat.SPELLOUT));
        synchronized (speller) {
            return Stream.of(speller.getRuleSetNames())
                    .map(rules -> spaced(speller.format(Long.parseLong(number.value()), rules)))
                    .filter(words -> !words.isBlank() && words.chars().noneMatch(Character::isDigit))
                    .toList();
        }
    }

    private static String spaced(String text) {
        return " " + String.join(" ", PlainWords.folded(text)) + " ";
    }
}
