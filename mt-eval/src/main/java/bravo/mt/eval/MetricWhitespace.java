package bravo.mt.eval;

import java.util.ArrayList;
import java.util.List;

/** What the metrics take for a space: the characters at which sacreBLEU splits, no-break spaces among them. */
public final class MetricWhitespace {
    private static final int NEXT_LINE = 0x85;

    private MetricWhitespace() {}

    public static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == NEXT_LINE;
    }

    /** The runs of characters between spaces. */
    public static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || isSpace(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }
}
