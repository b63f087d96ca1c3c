package bravo.mt.text.token;

import bravo.mt.support.Characters;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the training text's spelling of a word that is typed in another way. A known word is never changed. */
final class KnownSpellings {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern GREEK_CAPITALS = Pattern.compile("[Α-Ω]{2,40}");
    private static final String GREEK_VOWELS = "ΑΕΗΙΟΥΩ";
    private static final String ACCENTED_GREEK_VOWELS = "ΆΈΉΊΌΎΏ";

    private static final List<Map.Entry<String, String>> LIGATURES = List.of(
            Map.entry("oe", "œ"),
            Map.entry("Oe", "Œ"),
            Map.entry("OE", "Œ"),
            Map.entry("ae", "æ"),
            Map.entry("Ae", "Æ"),
            Map.entry("AE", "Æ"));

    private final Set<String> known;
    private final Locale locale;

    KnownSpellings(LanguageConventions conventions) {
        known = conventions.cases().keySet();
        locale = conventions.locale();
    }

    /** Soft hyphens, zero-width characters and marks of direction. */
    static boolean isInvisible(int c) {
        return c >= 0xad && Character.getType(c) == Character.FORMAT;
    }

    boolean isKnown(String word) {
        return known.contains(word.toLowerCase(locale));
    }

    /** The known word that this one spells, in this one's case; else this one. */
    String of(String word) {
        if (!mayVary(word) || isKnown(word)) {
            return word;
        }
        // NFKC undoes typographic ligatures and full width.
        String plain =
                Normalizer.normalize(INVISIBLE.matcher(word).replaceAll("").replace("ŀ", "l·"), Normalizer.Form.NFKC);
        Stream<String> ligatures = LIGATURES.stream()
                .flatMap(pair -> Stream.of(
                        plain.replace(pair.getKey(), pair.getValue()), plain.replace(pair.getValue(), pair.getKey())));
        return Stream.concat(Stream.concat(Stream.of(plain), ligatures), withGreekAccent(plain))
                .filter(this::isKnown)
                .findFirst()
                .orElse(word);
    }

    private static boolean mayVary(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c > 0x7f || (i > 0 && (c == 'e' || c == 'E') && Characters.isOneOf(word.charAt(i - 1), "oOaA"))) {
                return true;
            }
        }
        return false;
    }

    /** Greek in capitals is written without accents, so any vowel may have lost one. */
    private static Stream<String> withGreekAccent(String word) {
        Stream.Builder<String> accented = Stream.builder();
        if (GREEK_CAPITALS.matcher(word).matches()) {
            for (int i = 0; i < word.length(); i++) {
                int vowel = GREEK_VOWELS.indexOf(word.charAt(i));
                if (vowel >= 0) {
                    accented.add(word.substring(0, i) + ACCENTED_GREEK_VOWELS.charAt(vowel) + word.substring(i + 1));
                }
            }
        }
        return accented.build();
    }
}
