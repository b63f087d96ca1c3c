package bravo.mt.pipeline.document;

import bravo.mt.text.document.Stretch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hides a sentence's code and placeholders from a model, behind numbers in braces, which every engine passes on. */
record Shield(String sentence, List<Stretch> literals) {
    private static final Pattern MASK = Pattern.compile("\\{[0-9]+}");

    String translate(UnaryOperator<String> model) {
        Map<String, String> hidden = new LinkedHashMap<>();
        StringBuilder masked = new StringBuilder();
        int done = 0;
        int number = 0;
        for (Stretch literal : literals) {
            while (sentence.contains("{" + number + "}")) {
                number++;
            }
            String mask = "{" + number++ + "}";
            hidden.put(mask, literal.in(sentence));
            masked.append(sentence, done, literal.from()).append(mask);
            done = literal.to();
        }
        String translation = model.apply(Document.composed(masked + sentence.substring(done)));
        String whole = hidden.keySet().stream()
                .filter(mask -> !translation.contains(mask))
                .map(mask -> " " + mask)
                .collect(Collectors.joining("", translation, ""));
        return MASK.matcher(whole)
                .replaceAll(mask -> Matcher.quoteReplacement(hidden.getOrDefault(mask.group(), mask.group())));
    }
}
