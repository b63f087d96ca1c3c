package bravo.mt.translator.check;

import bravo.mt.shield.protect.IcuArgument;
import bravo.mt.shield.protect.ProtectedText;
import bravo.mt.shield.span.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One side of a pair, divided into what each check looks at.
 *
 * @param prose the text with a mark that is no letter, digit or space in place of each tag and placeholder
 * @param hasBranches whether it has an ICU plural or selection, whose number of branches depends on the language
 */
record CheckedText(String prose, List<TagCheck.Tag> tags, List<String> placeholders, boolean hasBranches) {
    private static final char HIDDEN_TAG = 0xfffb;
    private static final char HIDDEN_PLACEHOLDER = 0xfffc;
    private static final Pattern ICU_START =
            Pattern.compile("\\{\\s*+([^\\s,{}]++)\\s*+,\\s*+(plural|selectordinal|select|choice)\\b");

    /** Takes the code and placeholders that a document's format has found in the source, besides the finder's. */
    static CheckedText of(String raw, ProtectedText finder, List<String> literals) {
        String text = Normalizer.normalize(raw, Normalizer.Form.NFC);
        List<String> placeholders = new ArrayList<>();
        text = withoutLiterals(text, literals, placeholders);
        List<TagCheck.Tag> tags = TagCheck.find(text);
        text = hidden(text, tags.stream().map(TagCheck.Tag::span).toList(), HIDDEN_TAG);
        boolean hasBranches = !IcuArgument.in(text).isEmpty();
        List<Span> found = finder.find(text);
        for (Span span : found) {
            String placeholder = span.in(text);
            Matcher start = ICU_START.matcher(placeholder);
            if (hasBranches && start.lookingAt()) {
                placeholders.add("{" + start.group(1) + ", " + start.group(2) + ", …}");
            } else if (!hasBranches || !placeholder.startsWith("}")) {
                placeholders.add(placeholder);
            }
        }
        return new CheckedText(hidden(text, found, HIDDEN_PLACEHOLDER), tags, placeholders, hasBranches);
    }

    /** Hides each literal as often as the source has it, since code such as {@code a} may be spelled like a word. */
    private static String withoutLiterals(String text, List<String> literals, List<String> placeholders) {
        StringBuilder rest = new StringBuilder(text);
        List<String> longestFirst = literals.stream()
                .map(String::strip)
                .filter(literal -> !literal.isEmpty())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        for (String literal : longestFirst) {
            Matcher whole = Pattern.compile("(?<!\\p{L})" + Pattern.quote(literal) + "(?!\\p{L})")
                    .matcher(rest);
            int at = whole.find() ? whole.start() : rest.indexOf(literal);
            if (at >= 0) {
                rest.replace(at, at + literal.length(), String.valueOf(HIDDEN_PLACEHOLDER));
                placeholders.add(literal);
            }
        }
        return rest.toString();
    }

    /** The prose without the marks of tags, so that {@code <b>20</b> km} is one quantity. */
    String untaggedProse() {
        return prose.replace(String.valueOf(HIDDEN_TAG), "");
    }

    private static String hidden(String text, List<Span> spans, char mark) {
        char[] characters = text.toCharArray();
        spans.forEach(span -> Arrays.fill(characters, span.from(), span.to(), mark));
        return new String(characters);
    }
}
