package bravo.mt.text.token;

import bravo.mt.support.Characters;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Spaces the tokens that a translation copied as its input does, unless the output's language has a rule for them. */
record CopiedTokenSpacing(List<Token> input, Predicate<Token> isCopied) {
    private static final Pattern SPACED_AS_TYPED = Pattern.compile("[\\p{Pd}\\p{Sm}\\p{So}\\p{No}/\\\\&#@*§•^†‡]+");

    /** The white space between two output tokens, given their indexes in the input, or -1 for one that is not there. */
    String gap(int leftPlace, int rightPlace, Token left, Token right) {
        Optional<String> besideNumber = gapBesideNumber(leftPlace, rightPlace, left, right);
        if (besideNumber.isPresent()) {
            return besideNumber.get();
        }
        boolean price = leftPlace >= 0 && rightPlace == leftPlace + 1 && isCurrency(right);
        if ((hasLanguageSpacing(right) && !price) || left.isQuote()) {
            return right.gap();
        }
        boolean neighbours = leftPlace >= 0 && rightPlace == leftPlace + 1;
        if (neighbours
                && !(hasLanguageSpacing(left)
                        && input.get(rightPlace).type() == TokenType.WORD
                        && !isCopied.test(right))) {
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
        if (isSpacedWord(rightPlace - 1)
                && (isMarkup(right) || opensEnding(rightPlace))
                && left.type() == TokenType.WORD) {
            boolean elided = input.get(rightPlace - 1).word().endsWith(Token.APOSTROPHE)
                    || left.word().endsWith(Token.APOSTROPHE);
            return elided ? right.gap() : input.get(rightPlace).gap();
        }
        return right.gap();
    }

    /** Keeps a quantity apart from the words around it, where the language's rules would join them. */
    private Optional<String> gapBesideNumber(int leftPlace, int rightPlace, Token left, Token right) {
        if (isCurrency(left) && right.type() == TokenType.WORD && isNumber(leftPlace - 1)) {
            return Optional.of(
                    rightPlace == leftPlace + 1 ? input.get(rightPlace).gap() : " ");
        }
        if (isCurrency(right)
                && left.type() == TokenType.WORD
                && rightPlace >= 0
                && isNumber(rightPlace + 1)
                && rightPlace != leftPlace + 1) {
            return Optional.of(" ");
        }
        if (isCurrency(right) && leftPlace >= 0 && isSpacedAsTyped(left) && isNumber(leftPlace + 1)) {
            // The currency's symbol has moved between a sign and its number.
            return Optional.of(input.get(leftPlace + 1).gap());
        }
        if (isCurrency(left) && isNumber(rightPlace) && leftPlace == rightPlace + 1) {
            return Optional.of("");
        }
        // A unit such as km/h has up to three tokens.
        boolean endsQuantity = IntStream.rangeClosed(0, 3).anyMatch(back -> isNumber(leftPlace - back));
        if ((endsQuantity || isMarkup(left))
                && rightPlace < 0
                && right.type() == TokenType.WORD
                && right.word().indexOf('\'') == 1
                && Character.isLetter(right.word().charAt(0))) {
            // A stray clitic, such as n't, is not written into a number, its unit or a placeholder.
            return Optional.of(" ");
        }
        return Optional.empty();
    }

    /** Whether the input has a bracket that touches the word before it, as in "file(s)". */
    private boolean opensEnding(int place) {
        return input.get(place).word().equals("(") && input.get(place).gap().isEmpty();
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
