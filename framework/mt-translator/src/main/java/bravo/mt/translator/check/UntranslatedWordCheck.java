package bravo.mt.translator.check;

import bravo.mt.words.Language;
import java.lang.Character.UnicodeScript;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words that a translation copies from its source, other than names and words of the target language.
 *
 * @param training null without a model
 */
record UntranslatedWordCheck(
        Language from, Language to, @Nullable TrainingWords training) {
    /** Shorter words of both languages meet by chance, as in "il a un chat" and "he has a cat". */
    private static final int SHORTEST_FALSE_FRIEND = 4;

    /** How many training pairs must translate a word that the target language has too, as French "chat". */
    private static final int FALSE_FRIEND_PAIRS = 10;

    /** Takes texts whose words are right in the translation: the glossary's terms, and any references. */
    List<Finding> findings(CheckedText source, CheckedText translation, List<String> accepted, boolean hasReference) {
        Set<String> sourceWords = new HashSet<>(PlainWords.folded(source.prose()));
        accepted.forEach(text -> PlainWords.folded(text).forEach(sourceWords::remove));
        List<String> words = PlainWords.of(translation.prose());
        List<Boolean> copied = words.stream()
                .map(word -> word.codePoints().noneMatch(Character::isDigit)
                        && sourceWords.containsAll(PlainWords.folded(word)))
                .toList();
        String first = PlainWords.of(source.prose()).stream().findFirst().orElse("");
        boolean knowsTarget = hasReference || training != null || to.hasWordNet();
        boolean mostlyLatin = isMostlyLatin(words);
        Map<String, Boolean> untranslated = new LinkedHashMap<>();
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            // With nothing known of the target's words, a copied word that stands alone may well be one of them.
            boolean inRun = (at > 0 && copied.get(at - 1)) || (at + 1 < words.size() && copied.get(at + 1));
            boolean otherScript = mostlyLatin && !isLatin(word);
            if (copied.get(at) && (knowsTarget || inRun || otherScript)) {
                untranslated.computeIfAbsent(
                        word, each -> otherScript ? isWordOfOtherScript(each) : isForeign(each, each.equals(first)));
            }
        }
        untranslated.values().removeAll(Set.of(false));
        if (untranslated.isEmpty()) {
            return List.of();
        }
        String list = untranslated.keySet().stream().collect(Collectors.joining("', '", "'", "'"));
        return List.of(new Finding(
                Finding.Kind.UNTRANSLATED, list + (untranslated.size() == 1 ? " is" : " are") + " not translated"));
    }

    /** A single letter of an alphabet is a symbol, such as π. */
    private boolean isWordOfOtherScript(String word) {
        return (word.length() > 1 || PlainWords.isUnspaced(word)) && (training == null || !training.isTargetWord(word));
    }

    private boolean isForeign(String word, boolean startsSource) {
        String lower = PlainWords.lowerCase(word);
        if (word.length() == 1 || to.isFunctionWord(lower) || (PlainWords.isUnspaced(word) && sharesHan())) {
            return false;
        }
        if (training != null && (training.isTargetWord(word) || training.isTargetWord(lower))) {
            return word.equals(lower)
                    && (from.isFunctionWord(word) || word.length() >= SHORTEST_FALSE_FRIEND)
                    && training.isAlwaysTranslated(word, FALSE_FRIEND_PAIRS);
        }
        if (!word.equals(lower)) {
            // A capital marks a name, unless the training text translates the word.
            return training != null
                    && (training.isAlwaysTranslated(word, 2)
                            || (startsSource && training.isAlwaysTranslated(lower, 2)));
        }
        return from.isFunctionWord(word)
                || (training != null && training.isAlwaysTranslated(word, FALSE_FRIEND_PAIRS))
                || to.senses(word).isEmpty();
    }

    /** Whether both languages write many words with the same Chinese characters. */
    private boolean sharesHan() {
        return Set.of("zh", "ja", "yue").containsAll(List.of(from.code(), to.code()));
    }

    private static boolean isMostlyLatin(List<String> words) {
        return words.stream()
                        .mapToInt(word -> isLatin(word) ? word.length() : -word.length())
                        .sum()
                > 0;
    }

    private static boolean isLatin(String word) {
        return UnicodeScript.of(word.codePointAt(0)) == UnicodeScript.LATIN;
    }
}
