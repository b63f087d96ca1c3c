package bravo.mt.eval.overlap;

import bravo.mt.eval.MetricWhitespace;
import java.util.List;

/** The tokenization that sacreBLEU calls {@code 13a}, in one pass. */
final class BleuTokenizer {
    private static final String SYMBOLS = "!\"#$%&()*+/:;<=>?@[\\]^_`{|}~";

    private BleuTokenizer() {}

    static List<String> tokenize(String sentence) {
        String text = sentence.stripTrailing()
                .replace("<skipped>", "")
                .replace("-\n", "")
                .replace("&quot;", "\"")
                .replace("&amp;", "&")
                .replace("&lt;", "<")
                .replace("&gt;", ">");
        StringBuilder spaced = new StringBuilder(2 * text.length());
        boolean splitByPrevious = false;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            boolean point = character == '.' || character == ',';
            // 13a's rule consumes a point with the character before it, so in a run it splits every second point.
            splitByPrevious = point && !splitByPrevious && !digitAt(text, i - 1);
            if (splitByPrevious
                    || (point && !digitAt(text, i + 1))
                    || (character == '-' && digitAt(text, i - 1))
                    || SYMBOLS.indexOf(character) >= 0) {
                spaced.append(' ').append(character).append(' ');
            } else {
                spaced.append(character);
            }
        }
        return MetricWhitespace.split(spaced.toString());
    }

    private static boolean digitAt(String text, int index) {
        return index >= 0 && index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
