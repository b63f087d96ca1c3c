package bravo.mt.text.token;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Splits a verb from the pronouns that are written into it, and joins them again: dándomelo is dando +me +lo. */
final class Enclitics {
    /**
     * Marks a pronoun that was split off. No other word starts with it, since the scanner makes it a token of its own.
     */
    private static final String SIGN = "+";

    private static final int MAX_PRONOUNS = 2;

    private final LanguageConventions conventions;
    private final List<String> pronouns;

    /** For each ending of a host, its spelling before no pronoun, before one and before two. */
    private final List<List<String>> endings;

    Enclitics(LanguageConventions conventions) {
        this.conventions = conventions;
        pronouns = conventions.enclitics().stream().sorted().toList();
        endings = conventions.hosts().stream()
                .sorted()
                .map(entry -> List.of(entry.split("/", -1)))
                .toList();
    }

    List<String> split(List<String> words) {
        if (pronouns.isEmpty()) {
            return words;
        }
        List<String> parts = new ArrayList<>();
        for (String word : words) {
            List<String> cut = conventions.whole().contains(word) ? List.of() : cut(word, 1);
            parts.addAll(cut.isEmpty() ? List.of(word) : cut);
        }
        return parts;
    }

    /** A pronoun with no host before it becomes a word of its own. */
    List<String> join(List<String> words) {
        List<String> joined = new ArrayList<>(words.size());
        for (int start = 0, end = 1; start < words.size(); start = end++) {
            String word = words.get(start);
            List<String> ending = ending(word, 0);
            StringBuilder tail = new StringBuilder();
            while (!ending.isEmpty()
                    && end < words.size()
                    && end - start <= MAX_PRONOUNS
                    && isEnclitic(words.get(end))) {
                tail.append(words.get(end++).substring(SIGN.length()));
            }
            if (isEnclitic(word)) {
                joined.add(word.substring(SIGN.length()) + tail);
            } else {
                joined.add(tail.isEmpty() ? word : respell(word, ending.get(0), ending.get(end - start - 1)) + tail);
            }
        }
        return joined;
    }

    /** The host and pronouns of a text that ends in the {@code count}th pronoun from the end; empty if it has none. */
    private List<String> cut(String text, int count) {
        for (String pronoun : pronouns) {
            if (text.endsWith(pronoun)) {
                String rest = text.substring(0, text.length() - pronoun.length());
                List<String> parts = host(rest, count);
                if (parts.isEmpty() && count < MAX_PRONOUNS) {
                    parts = cut(rest, count + 1);
                }
                if (!parts.isEmpty()) {
                    return Stream.concat(parts.stream(), Stream.of(SIGN + pronoun))
                            .toList();
                }
            }
        }
        return List.of();
    }

    /** The known word that is spelled so before this many pronouns, if there is one. */
    private List<String> host(String text, int count) {
        List<String> ending = ending(text, count);
        if (ending.isEmpty()) {
            return List.of();
        }
        String host = respell(text, ending.get(count), ending.get(0));
        return conventions.cases().containsKey(host) ? List.of(host) : List.of();
    }

    private List<String> ending(String text, int count) {
        for (List<String> ending : endings) {
            if (text.endsWith(ending.get(count))) {
                return ending;
            }
        }
        return List.of();
    }

    private boolean isEnclitic(String word) {
        return word.startsWith(SIGN) && pronouns.contains(word.substring(SIGN.length()));
    }

    private static String respell(String text, String ending, String other) {
        return text.substring(0, text.length() - ending.length()) + other;
    }
}
