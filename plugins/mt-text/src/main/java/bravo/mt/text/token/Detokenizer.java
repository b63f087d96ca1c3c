package bravo.mt.text.token;

import bravo.mt.api.text.Verbatim;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Spells and spaces words by their language's rules. */
final class Detokenizer {
    private final LanguageConventions conventions;

    Detokenizer(LanguageConventions conventions) {
        this.conventions = conventions;
    }

    /** A token for each word, with its spelling and the white space before it. */
    List<Token> tokensOf(List<String> words) {
        List<Token> tokens = new ArrayList<>(words.size());
        int unspacedLead = 0;
        for (String word : words) {
            TokenType type = TokenType.of(word);
            tokens.add(new Token("", spell(word, type), word, type));
            unspacedLead += (type == TokenType.UNSPACED ? 1 : 0) - (type == TokenType.WORD ? 1 : 0);
        }
        for (int i = 1; i < tokens.size(); i++) {
            Token previous = tokens.get(i - 1);
            Token token = tokens.get(i).withGap(gap(previous, tokens.get(i), unspacedLead > 0));
            // An abbreviation's full stop also ends the sentence.
            boolean doubled = token.word().equals(".")
                    && previous.type() == TokenType.WORD
                    && previous.word().endsWith(".");
            tokens.set(i, doubled ? token.withText("") : token);
        }
        return tokens;
    }

    /** Puts a space between a closing single quote and a word, which an apostrophe's rule would join in French. */
    static List<Token> spaceAfterQuotes(List<Token> tokens) {
        List<Token> spaced = new ArrayList<>(tokens);
        boolean open = false;
        for (int i = 0; i + 1 < tokens.size(); i++) {
            String word = tokens.get(i).word();
            Token next = tokens.get(i + 1);
            boolean closes = open && word.equals(Token.APOSTROPHE);
            boolean inUnspacedText = closes && tokens.get(i - 1).type() == TokenType.UNSPACED;
            if (closes && !inUnspacedText && next.type() != TokenType.SYMBOL && next.type() != TokenType.UNSPACED) {
                spaced.set(i + 1, next.withGap(" "));
            }
            open = !closes && (open || word.equals(Token.OPENING_SINGLE_QUOTE) || word.equals("`"));
        }
        return spaced;
    }

    private String spell(String word, TokenType type) {
        return switch (type) {
            case SYMBOL -> conventions.written().getOrDefault(word, word);
            case WORD ->
                word.replace(Token.APOSTROPHE, conventions.written().getOrDefault(Token.APOSTROPHE, Token.APOSTROPHE));
            default -> word.replace(Verbatim.INNER_SPACE, ' ');
        };
    }

    private String gap(Token left, Token right, boolean unspacedLine) {
        int unspaced = (left.type() == TokenType.UNSPACED ? 1 : 0) + (right.type() == TokenType.UNSPACED ? 1 : 0);
        if (unspaced >= (unspacedLine ? 1 : 2) || attachesToNext(left) || attachesToPrevious(right)) {
            return "";
        }
        if (left.type() != TokenType.SYMBOL && right.type() != TokenType.SYMBOL) {
            return " ";
        }
        String after = conventions.after().getOrDefault(left.word(), " ");
        String before = conventions.before().getOrDefault(right.word(), " ");
        return after.isEmpty() || (before.equals(" ") && left.type() == TokenType.SYMBOL) ? after : before;
    }

    private boolean attachesToNext(Token token) {
        String word = token.word();
        return Characters.isWide(Characters.at(word, 0))
                || (token.type() == TokenType.TAG && !word.startsWith("</") && !word.endsWith("/>"))
                || (word.endsWith(Token.APOSTROPHE) && conventions.elisions().contains(word.toLowerCase(Locale.ROOT)));
    }

    private boolean attachesToPrevious(Token token) {
        String word = token.word();
        return Characters.isWide(Characters.at(word, 0))
                || word.startsWith("</")
                || (Characters.mayStartClitic(word, 0)
                        && conventions.clitics().contains(word.toLowerCase(Locale.ROOT)));
    }
}
