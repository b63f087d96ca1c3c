package bravo.mt.words;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Tells a text's content words from its function words, in any case. For a language that has no list, the function
 * words are the short ones that are very frequent. Safe for many threads.
 */
public final class WordRoles {
    private static final int LONGEST_FUNCTION_WORD = 4;
    private static final int FREQUENT_ONE_IN = 400;
    private static final int LEAST_FREQUENT_COUNT = 20;

    private final Map<String, Role> roles = new HashMap<>();
    private final Language language;

    /** What part a word can play in a locution. */
    public enum Role {
        CONTENT,
        ARTICLE,
        PREPOSITION,
        NEGATION,
        /** Any other function word, such as a pronoun, a conjunction or an auxiliary. */
        FUNCTION,
        /** A function word of a language that has no list. */
        FREQUENT,
        /** A hyphen that stands as a word. */
        HYPHEN,
        /** Punctuation, or a number. */
        SYMBOL
    }

    /** The roles in the language that some running words seem to be in. */
    public WordRoles(List<String> sample) {
        List<String> words = sample.stream().map(WordRoles::plain).toList();
        Optional<Language> guessed = Language.guess(words, Language.listed());
        language = guessed.orElseGet(() -> new Language("und"));
        if (guessed.isPresent()) {
            readLists();
        } else {
            takeFrequent(words);
        }
    }

    /** The code of the language, or {@code und}. */
    public String language() {
        return language.code();
    }

    public Role of(String word) {
        if (word.codePoints().noneMatch(Character::isLetter)) {
            return word.equals("-") ? Role.HYPHEN : Role.SYMBOL;
        }
        String plain = plain(word);
        return roles.getOrDefault(plain, language.isFunctionWord(plain) ? Role.FUNCTION : Role.CONTENT);
    }

    /** In lower case, and without the apostrophe of an elision or the hyphen of a clitic. */
    private static String plain(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return lower.substring(lower.startsWith("-") ? 1 : 0, lower.length() - (lower.endsWith("'") ? 1 : 0));
    }

    private void takeFrequent(List<String> words) {
        int least = Math.max(LEAST_FREQUENT_COUNT, words.size() / FREQUENT_ONE_IN);
        Map<String, Integer> counts = new HashMap<>();
        for (String word : words) {
            if (word.length() <= LONGEST_FUNCTION_WORD && counts.merge(word, 1, Integer::sum) >= least) {
                roles.put(word, Role.FREQUENT);
            }
        }
    }

    private void readLists() {
        WordLists lists = WordLists.read("word-roles.properties");
        Map.of(
                        "article",
                        Role.ARTICLE,
                        "preposition",
                        Role.PREPOSITION,
                        "negation",
                        Role.NEGATION,
                        "further",
                        Role.FUNCTION)
                .forEach(
                        (list, role) -> lists.get(language.code() + "." + list).forEach(word -> roles.put(word, role)));
    }
}
