package bravo.mt.translator.complete;

import bravo.mt.api.text.Tokenizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which words a tokenizer writes with no space between them. For one thread. */
final class TokenSpacing {
    /** The scripts that are written without spaces all come after this. */
    private static final char THAI = 0x0e00;

    private final Tokenizer tokenizer;
    private final Map<List<String>, Boolean> known = new HashMap<>();

    TokenSpacing(Tokenizer tokenizer) {
        this.tokenizer = tokenizer;
    }

    boolean joins(String left, String right) {
        if (left.isEmpty() || (isPlain(left) && isPlain(right))) {
            return false;
        }
        return known.computeIfAbsent(
                List.of(left, right),
                pair -> tokenizer.detokenize(pair, "").chars().noneMatch(TypedTextRules::isSpace));
    }

    /** Whether a word is a quotation mark, whose spacing depends on more than its neighbour. */
    static boolean isQuote(String word) {
        return word.length() == 1 && "'\"".contains(TypedTextRules.fold(word));
    }

    private static boolean isPlain(String word) {
        for (int at = 0; at < word.length(); at++) {
            if (word.charAt(at) >= THAI || !Character.isLetterOrDigit(word.charAt(at))) {
                return false;
            }
        }
        return true;
    }
}
