package bravo.mt.shield.quantity;

import bravo.mt.api.text.Verbatim;
import bravo.mt.support.Characters;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the quantities in the lines of one language. Safe for many threads. */
public final class Quantities {
    private static final String SPACE = "[\\p{Zs}␣]";
    private static final String LETTER = "[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}_]";
    private static final String WORD_END = "(?!" + LETTER + "|[\\p{Nd}'’]|-" + LETTER + ")";
    private static final Pattern NEXT_WORD = Pattern.compile(SPACE + "?([\\p{L}\\p{M}]{1,30})");
    private static final Pattern TIME = Pattern.compile("(\\d{1,2})␣?h␣?(\\d\\d)");

    private final Notation notation;
    private final Pattern inText;
    private final Pattern inWords;

    private Quantities(Notation notation) {
        this.notation = notation;
        inText = pattern(SPACE, "");
        inWords = pattern("␣", " ?");
    }

    /** A finder for a language's code. It reads ICU's data, so keep it for many lines. */
    public static Quantities of(String language) {
        return new Quantities(Notation.of(language));
    }

    /** The quantities of one line, from left to right. For many lines, use {@link #of}. */
    public static List<Quantity> find(String line, String language) {
        return line.codePoints().anyMatch(Character::isDigit) ? of(language).find(line) : List.of();
    }

    /** The quantities of a line, from left to right. */
    public List<Quantity> find(String line) {
        return find(inText, line);
    }

    /** The same for a tokenizer's words with a space between each two, where a sign looks like a dash. */
    List<Quantity> findInWords(String words) {
        return find(inWords, words);
    }

    Notation notation() {
        return notation;
    }

    /** Takes the space between groups of digits, and what stands between two tokens that the text has side by side. */
    private Pattern pattern(String groupSpace, String cut) {
        String gap = SPACE + "?";
        String symbol = notation.symbols().unitOf().keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .map(each ->
                        each.length() > 1 && each.startsWith("°") ? "°" + gap + each.substring(1) : Pattern.quote(each))
                .collect(Collectors.joining("|", "(?:", "|\\p{Sc})"));
        String power = "(?:" + cut + "[²³]|(?<=m)[23])?";
        String unit =
                symbol + power + "(?:" + gap + "/" + gap + symbol + power + ")?(?:(?<![\\p{L}\\d])|" + WORD_END + ")";
        String time = "\\d{1,2}" + gap + "h" + gap + "[0-5]\\d(?![\\d.,]?\\d)";
        String number = "(?:\\d{1,3}(?:" + groupSpace + "\\d{3}(?!\\d)){1,9}|\\p{Nd}++)(?:[.,:/'’-]\\p{Nd}++){0,20}";
        String amount = "(?:" + time + "|" + number + ")";
        String sign = "[-−–+±]";
        return Pattern.compile("(?<!" + LETTER + "|\\p{Nd})"
                + "(?:(?<sign>" + sign + ")" + cut + ")?"
                + "(?:(?<currency>\\p{Sc})" + gap + "(?:(?<innerSign>" + sign + ")" + cut + ")?)?"
                + "(?<number>" + amount + "(?:" + gap + "[-–~〜～/×]" + gap + amount + ")?)"
                // The s of "1990s" is no unit, and a currency's symbol belongs to a number after it.
                + "(?:(?!(?<=\\d0)s)" + gap + "(?<unit>" + unit + ")(?!(?<=\\p{Sc})" + cut + "\\d))?");
    }

    private List<Quantity> find(Pattern pattern, String line) {
        List<Quantity> found = new ArrayList<>();
        Matcher match = pattern.matcher(line);
        while (match.find()) {
            found.add(quantity(match, line));
        }
        return found;
    }

    private Quantity quantity(Matcher match, String line) {
        String sign = Objects.requireNonNullElse(
                match.group("sign"), Objects.requireNonNullElse(match.group("innerSign"), ""));
        String symbol = match.group("unit") == null ? match.group("currency") : match.group("unit");
        Set<String> units = symbol == null ? Set.of() : Set.of(unitOf(symbol));
        int to = match.end();
        int unitFrom = match.group("unit") == null ? to : match.start("unit");
        Matcher next = NEXT_WORD.matcher(line).region(to, line.length());
        if (symbol == null && next.lookingAt()) {
            String name = nameAtStartOf(next.group(1));
            if (!name.isEmpty()) {
                units = notation.names().unitsOf(name);
                unitFrom = next.start(1);
                to = unitFrom + name.length();
            }
        }
        String written = normalized(match.group("number"));
        return new Quantity(
                match.start(),
                to,
                sign.replaceAll("[−–]", "-"),
                notation.rewrite(written, !sign.isEmpty() || !units.isEmpty(), NumberConvention.Digits::plain),
                written,
                units,
                unitFrom,
                symbol == null && !units.isEmpty());
    }

    /** The letters if they name a unit, or their start in a script without spaces; else nothing. */
    private String nameAtStartOf(String letters) {
        int shortest = Characters.isUnspaced(letters.codePointAt(0)) ? 1 : letters.length();
        for (int end = letters.length(); end >= shortest; end--) {
            if (!notation.names().unitsOf(letters.substring(0, end)).isEmpty()) {
                return letters.substring(0, end);
            }
        }
        return "";
    }

    /** A symbol that is not listed, such as {@code km/h}, is a unit of its own. */
    private String unitOf(String symbol) {
        String joined = symbol.replaceAll(SPACE, "");
        return notation.symbols()
                .unitOf()
                .getOrDefault(joined, "other/" + Normalizer.normalize(joined, Normalizer.Form.NFKC));
    }

    /** With one kind of space and of dash, ASCII for full-width digits, and a colon in times. */
    private static String normalized(String number) {
        String plain = Normalizer.normalize(number, Normalizer.Form.NFKC)
                .replace(' ', Verbatim.INNER_SPACE)
                .replaceAll("␣?[-–~〜]␣?", "-")
                .replaceAll("␣?([/×])␣?", "$1");
        return TIME.matcher(plain).replaceAll("$1:$2");
    }
}
