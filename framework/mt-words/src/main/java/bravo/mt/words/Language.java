package bravo.mt.words;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What is known of one language's words, which are given in lower case. Of a language that has no stemmer, list or
 * WordNet, every word is a content word, its own stem and nobody's synonym. Safe for many threads.
 */
public final class Language {
    private final String code;
    private final Set<String> functionWords;
    private final Map<String, String> stems = new ConcurrentHashMap<>();
    private final Map<String, Set<Integer>> senses = new ConcurrentHashMap<>();

    /** The language of a code such as {@code fr}, {@code en-GB} or {@code pt_BR}. */
    public Language(String code) {
        this.code = code.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
        functionWords = WordLists.read("function-words.properties").get(this.code);
    }

    /** The languages that have a list of function words. */
    public static List<Language> listed() {
        return Stream.of("en", "fr", "es", "de").map(Language::new).toList();
    }

    /** The first of the candidates whose function words make up most of a text, if that is over a tenth of it. */
    public static Optional<Language> guess(List<String> words, List<Language> candidates) {
        return candidates.stream()
                .filter(language -> language.countFunctionWords(words) > words.size() / 10)
                .max(Comparator.comparingLong(language -> language.countFunctionWords(words)));
    }

    /** The code without its region. */
    public String code() {
        return code;
    }

    /** Whether the word is an article, pronoun, preposition, conjunction or auxiliary. */
    public boolean isFunctionWord(String word) {
        return functionWords.contains(word);
    }

    /** Whether Snowball has a stemmer for the language. */
    public boolean hasStemmer() {
        return Snowball.has(code);
    }

    /** The word's Snowball stem, which need not be a word. */
    public String stem(String word) {
        return stems.computeIfAbsent(word, absent -> Snowball.stem(code, word));
    }

    /** Numbers for the meanings of an English word in any form. Two words are synonyms if they share one. */
    public Set<Integer> senses(String word) {
        return hasWordNet() ? senses.computeIfAbsent(word, WordNet::senses) : Set.of();
    }

    /** Whether senses are known. */
    public boolean hasWordNet() {
        return code.equals("en");
    }

    private long countFunctionWords(List<String> words) {
        return words.stream().filter(this::isFunctionWord).count();
    }
}
