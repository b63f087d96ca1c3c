package bravo.mt.io;

import bravo.mt.api.corpus.LanguagePair;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares language codes as people write them: {@code en}, {@code EN-US}, {@code en_us}, {@code eng}. */
public final class LanguageCodes {
    private static final Pattern CODE = Pattern.compile("[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|[0-9]{3}))?");
    private static final Map<String, String> BY_NAME = names();
    private static final Map<String, String> BY_THREE_LETTERS = Stream.of(Locale.getISOLanguages())
            .map(Locale::forLanguageTag)
            .collect(Collectors.toUnmodifiableMap(Locale::getISO3Language, Locale::getLanguage, (a, b) -> a));

    private LanguageCodes() {}

    /** A code in lower case and with hyphens. */
    public static String normal(String code) {
        return code.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** How well a code serves for the one wanted: 3 if equal, 2 if it has no region, 1 if another, else 0. */
    public static int closeness(String wanted, String code) {
        String want = normal(wanted);
        String have = normal(code);
        if (want.equals(have)) {
            return 3;
        }
        if (!language(want).equals(language(have))) {
            return 0;
        }
        return have.indexOf('-') < 0 || have.startsWith(want + "-") ? 2 : 1;
    }

    /** The index of the first code that serves best, other than one that is taken; -1 if none serves. */
    public static int closest(String wanted, List<String> codes, int taken) {
        int best = -1;
        int bestCloseness = 0;
        for (int i = 0; i < codes.size(); i++) {
            int closeness = i == taken ? 0 : closeness(wanted, codes.get(i));
            if (closeness > bestCloseness) {
                best = i;
                bestCloseness = closeness;
            }
        }
        return best;
    }

    /** Where the source and the target stand among some codes, if both do. */
    public static Optional<Positions> find(LanguagePair wanted, List<String> codes) {
        int source = closest(wanted.source(), codes, -1);
        int target = closest(wanted.target(), codes, -1);
        if (source >= 0 && source == target) {
            // Two regions of one language: the code goes to the side that it fits better.
            String code = codes.get(source);
            if (closeness(wanted.target(), code) > closeness(wanted.source(), code)) {
                source = closest(wanted.source(), codes, target);
            } else {
                target = closest(wanted.target(), codes, source);
            }
        }
        return source < 0 || target < 0 ? Optional.empty() : Optional.of(new Positions(source, target));
    }

    /** The code that a heading such as "fr-CA", "French" or "Français" stands for. */
    public static Optional<String> ofHeading(String heading) {
        String text = normal(heading);
        if (CODE.matcher(text).matches() && BY_NAME.containsValue(language(text))) {
            return Optional.of(text);
        }
        int remark = text.endsWith(")") ? text.indexOf('(') : -1;
        return Optional.ofNullable(
                BY_NAME.get(remark < 0 ? text : text.substring(0, remark).stripTrailing()));
    }

    private static String language(String code) {
        int hyphen = code.indexOf('-');
        String language = hyphen < 0 ? code : code.substring(0, hyphen);
        return BY_THREE_LETTERS.getOrDefault(language, language);
    }

    private static Map<String, String> names() {
        Map<String, String> names = new HashMap<>();
        for (String code : Locale.getISOLanguages()) {
            Locale language = Locale.forLanguageTag(code);
            for (Locale reader : List.of(Locale.ENGLISH, Locale.FRENCH, Locale.GERMAN, Locale.forLanguageTag("es"))) {
                names.putIfAbsent(normal(language.getDisplayLanguage(reader)), language.getLanguage());
            }
        }
        return Map.copyOf(names);
    }

    /** The indexes of a source and a target. */
    public record Positions(int source, int target) {}
}
