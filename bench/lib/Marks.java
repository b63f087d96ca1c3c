import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts tags, brackets, numbers and placeholders into sentences, and counts those that their translations keep. It
 * shares no code with Bravo, so that a mark which Bravo fails to see is still counted.
 *
 * <p>Usage: {@code insert SENTENCES}, or {@code count SENTENCES TRANSLATIONS [--failures]}.
 */
public final class Marks {
    private static final Pattern WORD = Pattern.compile("(?U)\\w(?:\\S*\\w)?");
    private static final List<Pair> TAGS = List.of(
            new Pair("<b>", "</b>"),
            new Pair("<i>", "</i>"),
            new Pair("<g0>", "</g0>"),
            new Pair("<g id=\"1\">", "</g>"),
            new Pair("<a href=\"https://example.org/page?id=3\">", "</a>"),
            new Pair("<span class=\"note rouge\">", "</span>"),
            new Pair("<strong>", "</strong>"),
            new Pair("<1>", "</1>"));
    private static final List<Pair> BRACKETS = List.of(new Pair("(", ")"), new Pair("(", ")"), new Pair("[", "]"));

    /** Separated by two spaces or a line break. */
    private static final List<String> PLACEHOLDERS = List.of("""
            %s  %d  %1$s  %.2f  %-10s  %lu  %,d  %[1]s  %@  %1$@  %#@livres@  %(nombre)s  %{nom}  %<casa>s  {0}  {}
            {nom}  {0:.2f}  {1,number}  {{maison}}  {{libro.titulo}}  ${livre}  $nom  $CASA  $1  #{perro}  :nom  [X8X]
            @pierre  #maison  mi_casa  nomDuLivre  v2.4.1  2.4.x  C:\\Users\\marie\\maison  /home/casa/libro.txt
            ~/livres/rouge.md  https://example.org/chat?noir=1  marie@example.org  {{ nom }}  {% if livre %}  `le chat`
            """.split("  |\n"));

    private static final List<Unit> UNITS = List.of(
            new Unit("km", "kilomet(?:er|re)s?", ""),
            new Unit("m", "met(?:er|re)s?", ""),
            new Unit("cm", "centimet(?:er|re)s?", ""),
            new Unit("kg", "kilo(?:gram)?s?", ""),
            new Unit("g", "grams?", ""),
            new Unit("ml", "millilit(?:er|re)s?", ""),
            new Unit("km/h", "kph", ""),
            new Unit("m²", "square met(?:er|re)s?", ""),
            new Unit("kWh", "kilowatt.hours?", ""),
            new Unit("°C", "degrees Celsius", ""),
            new Unit("%", "per ?cent", ""),
            new Unit("€", "euros?", "€"),
            new Unit("$", "dollars?", "$"),
            new Unit("euros", "euro|€", "€"));

    private final Random random = new Random(1);

    private record Pair(String opening, String closing) {
        /** Whether a text has the pair once, in order, and around some words. */
        boolean enclosesWordsIn(String text) {
            int from = text.indexOf(opening) + opening.length();
            int to = text.indexOf(closing);
            return occursOnce(Pattern.quote(opening), text)
                    && occursOnce(Pattern.quote(closing), text)
                    && from <= to
                    && hasWords(text.substring(from, to));
        }
    }

    /** A unit, a pattern for the English words that name it, and any symbol that may stand before the number. */
    private record Unit(String written, String english, String prefix) {}

    /** A line to translate. Each test takes its translation, and that of the sentence without marks. */
    private record Case(String line, Map<String, BiPredicate<String, String>> tests) {}

    private Marks() {}

    public static void main(String[] arguments) throws IOException {
        List<Case> cases = new Marks().cases(Files.readAllLines(Path.of(arguments[1])));
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        if (arguments[0].equals("insert")) {
            cases.forEach(each -> out.println(each.line()));
        } else {
            out.println(count(cases, Files.readAllLines(Path.of(arguments[2])), arguments.length > 3));
        }
    }

    /** The percentage of lines that pass each test, as JSON. */
    private static String count(List<Case> cases, List<String> translations, boolean showFailures) {
        if (cases.size() != translations.size()) {
            throw new IllegalArgumentException(translations.size() + " translations for " + cases.size() + " lines");
        }
        PrintStream err = new PrintStream(System.err, true, UTF_8);
        Map<String, int[]> passedAndAll = new TreeMap<>();
        String plain = "";
        for (int line = 0; line < cases.size(); line++) {
            Case each = cases.get(line);
            String translation = translations.get(line);
            plain = each.tests().isEmpty() ? translation : plain;
            for (var test : each.tests().entrySet()) {
                int[] counts = passedAndAll.computeIfAbsent(test.getKey(), name -> new int[2]);
                counts[1]++;
                if (test.getValue().test(translation, plain)) {
                    counts[0]++;
                } else if (showFailures) {
                    err.println(String.join("\t", test.getKey(), each.line(), translation, plain));
                }
            }
        }
        return passedAndAll.entrySet().stream()
                .map(test -> "\"" + test.getKey() + "\":" + 100.0 * test.getValue()[0] / test.getValue()[1])
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** Each sentence as it is, with no test, and then with each kind of mark. */
    private List<Case> cases(List<String> sentences) {
        List<Case> cases = new ArrayList<>();
        for (String sentence : sentences) {
            if (hasWords(sentence)) {
                cases.add(new Case(sentence, Map.of()));
                cases.add(withTags(sentence));
                cases.add(withBrackets(sentence));
                cases.add(withNumber(sentence));
                cases.add(withPlaceholder(sentence));
            }
        }
        return cases;
    }

    private Case withTags(String sentence) {
        Pair tags = oneOf(TAGS);
        BiPredicate<String, String> sameWords = (text, plain) -> Arrays.equals(
                text.replace(tags.opening(), "")
                        .replace(tags.closing(), "")
                        .strip()
                        .split("(?U)\\s+"),
                plain.strip().split("(?U)\\s+"));
        return new Case(
                enclose(sentence, tags),
                Map.of("tags", (text, plain) -> tags.enclosesWordsIn(text), "words", sameWords));
    }

    private Case withBrackets(String sentence) {
        Pair brackets = oneOf(BRACKETS.stream()
                .filter(pair -> !sentence.contains(pair.opening()) && !sentence.contains(pair.closing()))
                .toList());
        return new Case(
                enclose(sentence, brackets), Map.of("brackets", (text, plain) -> brackets.enclosesWordsIn(text)));
    }

    /** The number may come back in either language's convention, and its unit as a symbol or as a word. */
    private Case withNumber(String sentence) {
        String sign = oneOf(List.of("", "", "", "-", "-", "+", "−", "±"));
        String whole = String.valueOf(random.nextInt(2, oneOf(List.of(13, 101, 1000))));
        String fraction = oneOf(List.of("", "", "," + random.nextInt(1, 100)));
        Unit unit = oneOf(UNITS);
        String signs = sign.matches("[-−]") ? "[-−]" : Pattern.quote(sign);
        String digits = whole + fraction.replace(",", "[,.]");
        String unitLast = digits + "\\s?(?:" + Pattern.quote(unit.written()) + "|" + unit.english() + ")(?![\\w/])";
        String unitFirst = unit.prefix().isEmpty() ? "" : "|" + Pattern.quote(unit.prefix()) + digits + "(?![.,]?\\d)";
        String kept = "(?<![-−+±\\w])(?<!\\d[.,])" + signs + "(?:" + unitLast + unitFirst + ")";
        return new Case(
                afterAWord(sentence, sign + whole + fraction + " " + unit.written()),
                Map.of("numbers", (text, plain) -> occursOnce(kept, text)));
    }

    /** A placeholder that has been joined to a word is not kept. */
    private Case withPlaceholder(String sentence) {
        String placeholder = oneOf(PLACEHOLDERS);
        String kept = "(?<![\\w%])" + Pattern.quote(placeholder) + "(?!\\w)";
        return new Case(
                afterAWord(sentence, placeholder), Map.of("placeholders", (text, plain) -> occursOnce(kept, text)));
    }

    /** Puts a pair around one to three words, and leaves the punctuation at their ends outside. */
    private String enclose(String sentence, Pair pair) {
        List<MatchResult> words = WORD.matcher(sentence).results().toList();
        int length = Math.min(oneOf(List.of(1, 2, 2, 3)), words.size());
        int first = random.nextInt(words.size() - length + 1);
        return new StringBuilder(sentence)
                .insert(words.get(first + length - 1).end(), pair.closing())
                .insert(words.get(first).start(), pair.opening())
                .toString();
    }

    private String afterAWord(String sentence, String text) {
        int end = oneOf(WORD.matcher(sentence).results().toList()).end();
        return new StringBuilder(sentence).insert(end, " " + text).toString();
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static boolean occursOnce(String pattern, String text) {
        return Pattern.compile("(?U)" + pattern).matcher(text).results().count() == 1;
    }

    private static boolean hasWords(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }
}
