package bravo.mt.translator.document;

import bravo.mt.translator.memory.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A sentence whose literals (code and placeholders) are replaced by {0}, {1} and so on while a model translates it,
 * since every engine copies those. One that the model drops is added at the end.
 */
record MaskedSentence(String sentence, List<Span> literals) {
    private static final Pattern MASK = Pattern.compile("\\{[0-9]+}");

    String translate(UnaryOperator<String> model) {
        Map<String, String> hidden = new LinkedHashMap<>();
        StringBuilder masked = new StringBuilder();
        Set<String> taken = masksIn(sentence);
        int done = 0;
        int number = 0;
        for (Span literal : literals) {
            while (taken.contains("{" + number + "}")) {
                number++;
            }
            String mask = "{" + number++ + "}";
            hidden.put(mask, literal.in(sentence));
            masked.append(sentence, done, literal.from()).append(mask);
            done = literal.to();
        }
        String translation = model.apply(Document.composed(masked + sentence.substring(done)));
        Set<String> kept = masksIn(translation);
        String whole = hidden.keySet().stream()
                .filter(mask -> !kept.contains(mask))
                .map(mask -> " " + mask)
                .collect(Collectors.joining("", translation, ""));
        return MASK.matcher(whole)
                .replaceAll(mask -> Matcher.quoteReplacement(hidden.getOrDefault(mask.group(), mask.group())));
    }

    private static Set<String> masksIn(String text) {
        return MASK.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
