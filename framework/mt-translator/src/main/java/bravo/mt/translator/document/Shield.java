package bravo.mt.translator.document;

import bravo.mt.documents.Stretch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hides a sentence's code and placeholders from a model, behind numbers in braces, which every engine passes on. */
record Shield(String sentence, List<Stretch> literals) {
    private static final Pattern MASK = Pattern.compile("\\{[0-9]+}");

    String translate(UnaryOperator<String> model) {
        Map<String, String> hidden = new LinkedHashMap<>();
        StringBuilder masked = new StringBuilder();
        Set<String> taken = masksIn(sentence);
        int done = 0;
        int number = 0;
        for (Stretch literal : literals) {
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
