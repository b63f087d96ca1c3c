package bravo.mt.text.token;

import java.util.BitSet;
import java.util.List;

/** Where a line has capitals that its words do not bring with them. */
enum LineCapitalization {
    /** At the start of each sentence. */
    SENTENCES,
    /** At the start of each sentence but the first. */
    LOWER_START,
    ALL;

    static LineCapitalization of(List<Token> tokens) {
        if (isShouted(tokens)) {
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

    /** The indexes of the tokens that start a sentence, or speech that a colon or a comma brings in. */
    static BitSet sentenceStarts(List<Token> tokens) {
        BitSet starts = new BitSet();
        boolean awaited = true;
        String previous = "";
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.type().isContent()) {
                starts.set(i, awaited);
                awaited = false;
            } else {
                awaited = switch (token.word()) {
                    case ".", "?", "!" -> true;
                    case ",", ";" -> false;
                    case Token.OPENING_QUOTE ->
                        awaited || List.of(":", ",", Token.CLOSING_QUOTE).contains(previous);
                    // As in: "Why?" he asked.
                    case Token.CLOSING_QUOTE, ")" -> awaited && previous.equals(".");
                    default -> awaited;
                };
            }
            previous = token.word();
        }
        return starts;
    }

    private static boolean isShouted(List<Token> tokens) {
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
