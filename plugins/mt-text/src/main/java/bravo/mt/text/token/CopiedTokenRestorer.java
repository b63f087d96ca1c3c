package bravo.mt.text.token;

import bravo.mt.support.Characters;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Restores the input's spelling and spacing of the tokens that a translation copied: names, numbers, tags and the like.
 */
final class CopiedTokenRestorer {
    private final List<Token> input;
    private final Truecaser truecaser;

    /** Where each word, in lower case, stands in the input and has not yet been matched. */
    private final Map<String, Deque<Integer>> places = new HashMap<>();

    private final Map<String, String> spellings = new HashMap<>();

    CopiedTokenRestorer(List<Token> input, Truecaser truecaser) {
        this.input = input;
        this.truecaser = truecaser;
        for (int i = 0; i < input.size(); i++) {
            Token token = input.get(i);
            places.computeIfAbsent(truecaser.lower(token.word()), word -> new ArrayDeque<>())
                    .add(i);
            if (token.type() == TokenType.WORD) {
                spellings.put(truecaser.lower(token.word()), token.text());
                // The input is cut by the output language's rules, which may leave a clitic on a name.
                int apostrophe = token.word().lastIndexOf(Token.APOSTROPHE);
                if (apostrophe > 0) {
                    String host = token.word().substring(0, apostrophe);
                    spellings.putIfAbsent(truecaser.lower(host), host);
                }
            }
        }
    }

    List<Token> restore(List<Token> output) {
        List<Token> restored = new ArrayList<>(output.size());
        int previous = -1;
        for (Token token : output) {
            String key = truecaser.lower(token.word());
            Deque<Integer> free = places.get(key);
            int place = free == null || free.isEmpty() ? -1 : free.remove();
            String text = token.text();
            if (token.type() == TokenType.WORD && !truecaser.knows(key) && key.equals(token.word())) {
                text = spellings.getOrDefault(key, text);
            } else if (place >= 0 && input.get(place).word().equals(token.word()) && isCopied(token)) {
                text = input.get(place).text();
            }
            String gap = restored.isEmpty() ? "" : gap(previous, place, restored.get(restored.size() - 1), token);
            restored.add(token.withText(text).withGap(gap));
            previous = place;
        }
        return restored;
    }

    private boolean isCopied(Token token) {
        return token.type().isVerbatim() || (token.type() == TokenType.WORD && !truecaser.knows(token.word()));
    }

    /** The white space between two output tokens, given their indexes in the input, or -1 for one that is not there. */
    private String gap(int leftPlace, int rightPlace, Token left, Token right) {
        if (hasLanguageSpacing(right) || left.isQuote()) {
            return right.gap();
        }
        boolean neighbours = leftPlace >= 0 && rightPlace == leftPlace + 1;
        if (neighbours
                && !(hasLanguageSpacing(left) && input.get(rightPlace).type() == TokenType.WORD && !isCopied(right))) {
            return input.get(rightPlace).gap();
        }
        if (leftPlace >= 0 && isMarkup(left) && isSpacedWord(leftPlace + 1) && right.type() == TokenType.WORD) {
            return input.get(leftPlace + 1).gap();
        }
        if (rightPlace >= 0 && isMarkup(right) && isSpacedWord(rightPlace - 1) && left.type() == TokenType.WORD) {
            boolean elided = input.get(rightPlace - 1).word().endsWith(Token.APOSTROPHE)
                    || left.word().endsWith(Token.APOSTROPHE);
            return elided ? right.gap() : input.get(rightPlace).gap();
        }
        return right.gap();
    }

    private boolean isSpacedWord(int place) {
        return place >= 0 && place < input.size() && input.get(place).type() == TokenType.WORD;
    }

    private static boolean isMarkup(Token token) {
        return token.type().isVerbatim() && token.type() != TokenType.NUMBER;
    }

    /** Punctuation that each language spaces in its own way. */
    private static boolean hasLanguageSpacing(Token token) {
        return token.isQuote()
                || (token.type() == TokenType.SYMBOL
                        && Characters.isOneOf(Characters.at(token.word(), 0), ".,;:?!%$€£"));
    }
}
