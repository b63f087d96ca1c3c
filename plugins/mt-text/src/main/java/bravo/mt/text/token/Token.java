package bravo.mt.text.token;

import java.util.List;

/**
 * A token, with what is needed to write its line again.
 *
 * @param gap the white space before it
 * @param text how the line spells it
 * @param word the text with one kind of apostrophe, one pair of quotes, and no space
 */
record Token(String gap, String text, String word, TokenType type) {
    static final String APOSTROPHE = "'";
    static final String OPENING_QUOTE = "“";
    static final String CLOSING_QUOTE = "”";
    static final String OPENING_SINGLE_QUOTE = "‘";

    Token withGap(String other) {
        return new Token(other, text, word, type);
    }

    Token withText(String other) {
        return new Token(gap, other, word, type);
    }

    boolean isQuote() {
        return word.equals(OPENING_QUOTE) || word.equals(CLOSING_QUOTE) || word.equals(OPENING_SINGLE_QUOTE);
    }

    static String join(List<Token> tokens) {
        StringBuilder line = new StringBuilder();
        for (Token token : tokens) {
            line.append(token.gap).append(token.text);
        }
        return line.toString();
    }
}
