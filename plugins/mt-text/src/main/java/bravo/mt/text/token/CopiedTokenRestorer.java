package bravo.mt.text.token;

import bravo.mt.support.Characters;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Restores the input's spelling and spacing of the tokens that a translation copied: names, numbers, tags and the like.
 */
final class CopiedTokenRestorer {
    private static final Pattern NUMBER_MARKS = Pattern.compile("[.,␣]");
    private static final Pattern SPACED_AS_TYPED = Pattern.compile("[\\p{Pd}\\p{Sm}\\p{So}\\p{No}/\\\\&#@*§•^†‡]+");
    private static final int MAX_CANDIDATES = 8;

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
            places.computeIfAbsent(placeKey(token), word -> new ArrayDeque<>()).add(i);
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
        for (int i = 0; i < output.size(); i++) {
            Token token = output.get(i);
            String key = truecaser.lower(token.word());
            int place = takePlace(output, i, previous);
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

    /** A number is the same whatever its decimal and thousands marks. */
    private String placeKey(Token token) {
        String word = truecaser.lower(token.word());
        return token.type() == TokenType.NUMBER ? NUMBER_MARKS.matcher(word).replaceAll("") : word;
    }

    /** An output token's index in the input, or -1. Of the next few, it prefers one with the same neighbour. */
    private int takePlace(List<Token> output, int index, int previous) {
        Deque<Integer> free = places.get(placeKey(output.get(index)));
        if (free == null || free.isEmpty()) {
            return -1;
        }
        String next = index + 1 < output.size() ? placeKey(output.get(index + 1)) : "";
        Integer place = free.size() == 1
                ? free.element()
                : free.stream()
                        .limit(MAX_CANDIDATES)
                        .filter(each -> (previous >= 0 && each == previous + 1)
                                || (each + 1 < input.size()
                                        && placeKey(input.get(each + 1)).equals(next)))
                        .findFirst()
                        .orElse(free.element());
        free.removeFirstOccurrence(place);
        return place;
    }

    private boolean isCopied(Token token) {
        return token.type().isVerbatim()
                || token.type() == TokenType.UNSPACED
                || (token.type() == TokenType.WORD && !truecaser.knows(token.word()));
    }

    /** The white space between two output tokens, given their indexes in the input, or -1 for one that is not there. */
    private String gap(int leftPlace, int rightPlace, Token left, Token right) {
        if (isCurrency(left)
                && right.type() == TokenType.WORD
                && isNumber(leftPlace - 1)
                && rightPlace != leftPlace + 1) {
            return " ";
        }
        if (isCurrency(right)
                && left.type() == TokenType.WORD
                && rightPlace >= 0
                && isNumber(rightPlace + 1)
                && rightPlace != leftPlace + 1) {
            return " ";
        }
        if (isCurrency(right) && leftPlace >= 0 && isSpacedAsTyped(left) && isNumber(leftPlace + 1)) {
            // The currency's symbol has moved between a sign and its number.
            return input.get(leftPlace + 1).gap();
        }
        boolean endsQuantity = isNumber(leftPlace) || isNumber(leftPlace - 1) || isNumber(leftPlace - 2);
        if (endsQuantity && rightPlace < 0 && right.type() == TokenType.WORD && right.word().indexOf('\'') == 1
                && Character.isLetter(right.word().charAt(0))) {
            // A stray clitic, such as n't, is not written into a number or its unit.
            return " ";
        }
        boolean signedOrPriced = leftPlace >= 0 && rightPlace == leftPlace + 1 && isCurrency(right);
        if ((hasLanguageSpacing(right) && !signedOrPriced) || left.isQuote()) {
            return right.gap();
        }
        boolean neighbours = leftPlace >= 0 && rightPlace == leftPlace + 1;
        if (neighbours
                && !(hasLanguageSpacing(left) && input.get(rightPlace).type() == TokenType.WORD && !isCopied(right))) {
            return input.get(rightPlace).gap();
        }
        if (leftPlace >= 0 && isSpacedAsTyped(left) && isSpacedContent(leftPlace + 1, right)) {
            return input.get(leftPlace + 1).gap();
        }
        if (rightPlace >= 0
                && isSpacedAsTyped(right)
                && left.type() == TokenType.WORD
                && isNumber(rightPlace + 1)
                && !isSpacedWord(rightPlace - 1)) {
            return " ";
        }
        if (rightPlace >= 0 && isSpacedAsTyped(right) && isSpacedContent(rightPlace - 1, left)) {
            return input.get(rightPlace).gap();
        }
        if (leftPlace >= 0 && isMarkup(left) && isSpacedWord(leftPlace + 1) && right.type() == TokenType.WORD) {
            boolean clitic = right.gap().isEmpty() && Characters.mayStartClitic(right.word(), 0);
            return clitic ? "" : input.get(leftPlace + 1).gap();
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

    private boolean isNumber(int place) {
        return place >= 0 && place < input.size() && input.get(place).type() == TokenType.NUMBER;
    }

    /** Whether the input at an index, and an output token in its stead, are words or numbers that take spaces. */
    private boolean isSpacedContent(int place, Token token) {
        return (isNumber(place)
                        || (isSpacedWord(place) && !input.get(place).word().endsWith(Token.APOSTROPHE)))
                && (token.type() == TokenType.NUMBER || token.type() == TokenType.WORD);
    }

    private static boolean isCurrency(Token token) {
        return token.type() == TokenType.SYMBOL
                && Character.getType(token.word().codePointAt(0)) == Character.CURRENCY_SYMBOL;
    }

    /** Dashes, signs, operators and footnote marks, whose spacing is a part of what they mean. */
    private static boolean isSpacedAsTyped(Token token) {
        return token.type() == TokenType.SYMBOL
                && SPACED_AS_TYPED.matcher(token.word()).matches();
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
