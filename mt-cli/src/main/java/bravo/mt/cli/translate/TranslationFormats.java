package bravo.mt.cli.translate;

import bravo.mt.api.search.Translation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ways in which a translation is printed. */
final class TranslationFormats {
    private static final Pattern SEPARATOR = Pattern.compile("\\|{3,}");

    private TranslationFormats() {}

    /** The line of an n-best list, as Moses writes it. Bars that would end the text's field are escaped as it does. */
    static String nBestLine(long line, Translation translation) {
        String features = translation.features().entrySet().stream()
                .map(feature -> String.format(Locale.ROOT, "%s= %.4f", feature.getKey(), feature.getValue()))
                .collect(Collectors.joining(" "));
        String text = SEPARATOR
                .matcher(translation.text())
                .replaceAll(bars -> bars.group().replace("|", "&#124;"));
        return String.format(Locale.ROOT, "%d ||| %s ||| %s ||| %.4f", line, text, features, translation.score());
    }

    /** The best translation, with the whole list under {@code n-best} if that is wanted. */
    static Map<String, Object> json(List<Translation> translations, boolean list, boolean explain) {
        Map<String, Object> best = json(translations.get(0), explain);
        if (list) {
            best.put(
                    "n-best",
                    translations.stream().map(each -> json(each, explain)).toList());
        }
        if (explain && translations.size() > 1) {
            best.put("runner-up", json(translations.get(1), false));
        }
        return best;
    }

    private static Map<String, Object> json(Translation translation, boolean explain) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("text", translation.text());
        json.put("score", translation.score());
        json.put("features", translation.features());
        if (explain) {
            json.put("input", translation.input());
            json.put("parts", translation.parts());
            json.put("closing", translation.closing());
        }
        return json;
    }

    /** The alignment in the notation of the 1990 paper, and under it each part with its factors. */
    static String explanation(Translation translation) {
        String output = translation.parts().stream()
                .filter(part -> !part.words().isEmpty())
                .map(TranslationFormats::notation)
                .collect(Collectors.joining(" "));
        StringBuilder text = new StringBuilder("  (" + String.join(" ", translation.input()) + " | " + output + ")\n");
        for (Translation.Part part : translation.parts()) {
            String input =
                    part.positions().stream().map(translation.input()::get).collect(Collectors.joining(" "));
            text.append(String.format(
                    Locale.ROOT,
                    "  %s <- %s  [%s, %.2f]\n",
                    notation(part),
                    input.isEmpty() ? "nothing" : input,
                    part.engine(),
                    part.score()));
            if (!part.note().isEmpty()) {
                text.append("      ").append(part.note()).append('\n');
            }
            appendFactors(text, part.factors());
            appendAlternatives(text, part.alternatives());
        }
        if (!translation.closing().isEmpty()) {
            appendFactors(text.append("  the whole sentence\n"), translation.closing());
        }
        translation.features().forEach((name, value) -> {
            if (value != 0) {
                text.append(String.format(Locale.ROOT, "  %s: %.4f\n", name, value));
            }
        });
        return text.append(String.format(Locale.ROOT, "  score: %.4f\n", translation.score()))
                .toString();
    }

    /** A line on the second translation and how its score differs from the first's; nothing if there is none. */
    static String runnerUp(List<Translation> translations) {
        if (translations.size() < 2) {
            return "";
        }
        Translation second = translations.get(1);
        double difference = second.score() - translations.get(0).score();
        return String.format(Locale.ROOT, "  runner-up: %s  [%+.2f]\n", second.text(), difference);
    }

    private static void appendAlternatives(StringBuilder text, List<Translation.Alternative> alternatives) {
        for (Translation.Alternative each : alternatives) {
            text.append(
                    String.format(Locale.ROOT, "      or: %s  [%+.2f]\n", spelled(each.words()), each.difference()));
        }
    }

    private static String spelled(List<String> words) {
        return words.isEmpty() ? "<null>" : String.join(" ", words);
    }

    private static void appendFactors(StringBuilder text, List<Translation.Factor> factors) {
        for (Translation.Factor factor : factors) {
            text.append(
                    String.format(Locale.ROOT, "      %s = %.4g\n", factor.label(), Math.exp(factor.logProbability())));
        }
    }

    private static String notation(Translation.Part part) {
        String words = spelled(part.words());
        if (part.positions().isEmpty()) {
            return words;
        }
        return part.positions().stream()
                .map(position -> String.valueOf(position + 1))
                .collect(Collectors.joining(",", words + "(", ")"));
    }
}
