package bravo.mt.text.token;

import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Chooses among the forms of a word that depend on how the next word starts (sandhi), such as <em>a</em> and
 * <em>an</em>. A language model cannot do so if the next word is rare or copied from the input.
 *
 * @param groups for each form, the first form of its group
 * @param choices the form to write in a context, which is a group and a prefix of the next word; an empty form leaves
 *     the word as it is, and the longest prefix decides
 */
record SandhiRules(Map<String, String> groups, Map<String, String> choices) {
    private static final int MAX_PREFIX_LENGTH = 6;
    private static final int MIN_COUNT = 3;
    private static final double MAJORITY = 0.75;

    /** The groups of a data file, written like {@code a/an}, before anything is learned. */
    static SandhiRules of(List<String> entries) {
        Map<String, String> groups = new HashMap<>();
        for (String entry : entries) {
            List<String> forms = List.of(entry.split("/", -1));
            forms.forEach(form -> groups.put(form, forms.get(0)));
        }
        return new SandhiRules(groups, Map.of());
    }

    /** The contexts of a word before the next one, the shortest prefix first; none if the word has only one form. */
    List<String> contexts(String word, String next) {
        String group = groups.get(word);
        if (group == null || !Character.isLetter(Characters.at(next, 0))) {
            return List.of();
        }
        String ended = next.toLowerCase(Locale.ROOT) + " ";
        return IntStream.rangeClosed(1, Math.min(MAX_PREFIX_LENGTH, ended.length()))
                .mapToObj(length -> group + " " + ended.substring(0, length))
                .toList();
    }

    /**
     * Learns rules from the count of each form in each context. A rule is kept only if it differs from that for the
     * next shorter prefix.
     */
    SandhiRules learned(Map<String, Map<String, int[]>> counts) {
        Map<String, String> answers = new HashMap<>();
        Map<String, String> kept = new HashMap<>();
        new TreeMap<>(counts).forEach((context, forms) -> {
            String shorter = answers.getOrDefault(context.substring(0, context.length() - 1), "");
            String answer = forms.keySet().equals(Set.of(shorter)) ? shorter : clearWinner(forms);
            answers.put(context, answer);
            if (!answer.equals(shorter)) {
                kept.put(context, answer);
            }
        });
        return new SandhiRules(groups, kept);
    }

    /** The words, each in the form that suits the next. */
    List<String> apply(List<String> words) {
        List<String> agreed = new ArrayList<>(words);
        for (int i = words.size() - 2; i >= 0; i--) {
            String form = "";
            for (String context : contexts(words.get(i), agreed.get(i + 1))) {
                form = choices.getOrDefault(context, form);
            }
            agreed.set(i, form.isEmpty() ? words.get(i) : form);
        }
        return agreed;
    }

    private static String clearWinner(Map<String, int[]> forms) {
        int total = forms.values().stream().mapToInt(count -> count[0]).sum();
        return forms.entrySet().stream()
                .filter(form -> form.getValue()[0] >= Math.max(MIN_COUNT, MAJORITY * total))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse("");
    }
}
