package bravo.mt.shield.span;

import bravo.mt.api.text.Verbatim;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The characters {@code [from, to)} of a text, counted in UTF-16 units as Java and JavaScript do. */
public record Span(int from, int to) {
    /** How many characters a tokenizer may have dropped or respelled between two words. */
    private static final int MAX_SKIPPED = 12;

    private static final int MAX_RESPELLED = 64;

    /** Invisible characters, and the acute accent, which Greek capitals lack. */
    private static final Pattern IGNORED = Pattern.compile("[\\p{Cf}\\x{301}]");

    /** Where each of a line's tokens stands in it. A token that cannot be found gets an empty span. */
    public static List<Span> ofWords(String line, List<String> words) {
        String text = folded(line);
        List<Span> spans = new ArrayList<>();
        int at = 0;
        int slack = MAX_SKIPPED;
        for (String word : words) {
            while (at < text.length() && text.charAt(at) == ' ') {
                at++;
            }
            int respelled = text.startsWith(folded(word), at) ? -1 : endOfOtherSpelling(text, at, folded(word));
            if (respelled > at) {
                spans.add(new Span(at, respelled));
                at = respelled;
                slack = MAX_SKIPPED;
                continue;
            }
            int from = text.indexOf(folded(word), at);
            boolean found = from >= 0 && from - at <= slack;
            spans.add(found ? new Span(from, from + word.length()) : new Span(at, at));
            at = found ? from + word.length() : at;
            slack = found ? MAX_SKIPPED : slack + word.length() + 1;
        }
        return spans;
    }

    /** The end of a word that stands at an index with other ligatures, widths or invisible marks; -1 if it does not. */
    private static int endOfOtherSpelling(String text, int start, String word) {
        String wanted = letters(word);
        StringBuilder typed = new StringBuilder();
        for (int end = start;
                end < Math.min(text.length(), start + MAX_RESPELLED) && wanted.startsWith(typed.toString());
                end++) {
            typed.append(letters(text.substring(end, end + 1)));
            if (wanted.contentEquals(typed)) {
                return end + 1;
            }
        }
        return -1;
    }

    private static String letters(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        return IGNORED.matcher(decomposed).replaceAll("").replace("œ", "oe").replace("æ", "ae");
    }

    /** This stretch of a text. */
    public String in(String text) {
        return text.substring(from, to);
    }

    public int length() {
        return to - from;
    }

    public boolean contains(Span other) {
        return from <= other.from && other.to <= to;
    }

    public boolean overlaps(Span other) {
        return from < other.to && other.from < to;
    }

    public Span shifted(int by) {
        return new Span(from + by, to + by);
    }

    /**
     * The text in lower case with one kind of space and of quote, which tokenizers may change. Its length is unchanged.
     */
    private static String folded(String text) {
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            char letter = letters[at];
            if (Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == Verbatim.INNER_SPACE) {
                letters[at] = ' ';
            } else if ("’‘ʼ\"«»“”„".indexOf(letter) >= 0) {
                letters[at] = '\'';
            } else {
                letters[at] = Character.toLowerCase(letter);
            }
        }
        return new String(letters);
    }
}
