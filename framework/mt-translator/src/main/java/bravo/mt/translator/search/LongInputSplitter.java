package bravo.mt.translator.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts input that is too long to search whole. */
final class LongInputSplitter {
    private static final Pattern PUNCTUATION = Pattern.compile("\\p{Po}+");

    private LongInputSplitter() {}

    /** Pieces of about equal length, each of which ends at a punctuation mark if one is near. */
    static List<List<String>> of(List<String> words, int maxLength) {
        List<List<String>> pieces = new ArrayList<>();
        for (int from = 0; from < words.size(); ) {
            int to = words.size() - from <= maxLength ? words.size() : end(words, from, maxLength);
            pieces.add(words.subList(from, to));
            from = to;
        }
        return pieces;
    }

    private static int end(List<String> words, int from, int maxLength) {
        for (int end = from + maxLength; end > from + maxLength / 3; end--) {
            if (PUNCTUATION.matcher(words.get(end - 1)).matches()) {
                return end;
            }
        }
        return from + Math.min(maxLength, (words.size() - from + 1) / 2);
    }
}
