package bravo.mt.support.verdict;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One judge's category for one output of one source sentence. No part of it holds a tab or a line's end.
 *
 * @param source the input, or an empty string for any
 * @param category {@code UNJUDGED} withdraws the judge's earlier verdict
 * @param correction what the judge made of the output, or an empty string if they left it
 * @param judge a name, which may be empty
 */
public record Verdict(String source, String output, Category category, String correction, String judge) {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\x1c-\\x1f\\x85]+");
    private static final Pattern BREAKS = Pattern.compile("[\\t\\n\\r]");

    public Verdict {
        source = spaced(source);
        output = spaced(output);
        correction = correction.isBlank()
                ? ""
                : Normalizer.normalize(BREAKS.matcher(correction).replaceAll(" "), Normalizer.Form.NFC);
        judge = spaced(judge);
    }

    /** Normalizes a sentence for comparison: one plain space between words, and none around them. */
    public static String spaced(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** A copy of this verdict with another judge. */
    public Verdict by(String name) {
        return new Verdict(source, output, category, correction, name);
    }

    /** The source, the output and the judge. A verdict replaces an earlier one with the same key. */
    public List<String> key() {
        return List.of(source, output, judge);
    }

    List<String> fields() {
        return List.of(source, output, category.label(), correction, judge);
    }
}
