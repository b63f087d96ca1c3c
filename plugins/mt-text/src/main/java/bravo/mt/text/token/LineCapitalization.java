package bravo.mt.text.token;

import java.util.BitSet;
import java.util.List;

/** How a line is capitalized, apart from words that always have a capital, such as names. */
enum LineCapitalization {
    /** At the start of each sentence. */
    SENTENCES,
    /** At the start of each sentence but the first. */
    LOWER_START,
    ALL;

    static LineCapitalization of(List<Token> tokens) {
        if (isAllCapitals(tokens)) {
            return ALL;
        }
        for (Token token : tokens) {
            if (token.type().isContent()) {
                boolean lower = token.type() == TokenType.WORD
                        && Character.isLowerCase(token.word().codePointAt(0))
                        && !Truecaser.hasInnerCapital(token.word());
                return lower ? LOWER_START : SENTENCES;
            }
        }
        return SENTENCES;
    }

    /** The indexes of the tokens that start a sentence, or a quotation after a colon or a comma. */
    static BitSet sentenceStarts(List<Token> tokens) {
        BitSet starts = new BitSet();
        boolean atSentenceStart = true;
        String previous = "";
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.type().isContent()) {
                starts.set(i, atSentenceStart);
                atSentenceStart = false;
            } else {
                atSentenceStart = switch (token.word()) {
                    case ".", "?", "!" -> true;
                    case ",", ";" -> false;
                    case Token.OPENING_QUOTE ->
                        atSentenceStart
                                || List.of(":", ",", Token.CLOSING_QUOTE).contains(previous);
                    // As in: "Why?" he asked.
                    case Token.CLOSING_QUOTE, ")" -> atSentenceStart && previous.equals(".");
                    default -> atSentenceStart;
                };
            }
            previous = token.word();
        }
        return starts;
    }

    private static boolean isAllCapitals(List<Token> tokens) {
        int capitals = 0;
        for (Token token : tokens) {
            if (token.type() == TokenType.WORD || token.type() == TokenType.UNSPACED) {
                for (int i = 0; i < token.word().length(); i++) {
                    char c = token.word().charAt(i);
                    if (Character.isUpperCase(c)) {
                        capitals++;
                    } else if (Character.isLetter(c) && c != 'ß') {
                        return false;
                    }
                }
            }
        }
        return capitals > 1;
    }
}
