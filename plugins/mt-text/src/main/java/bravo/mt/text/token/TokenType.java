package bravo.mt.text.token;

import bravo.mt.api.text.Verbatim;
import bravo.mt.support.Characters;

/** What sort of thing a token is. */
enum TokenType {
    WORD,
    /** A word of a script that is written without spaces. */
    UNSPACED,
    SYMBOL,
    NUMBER,
    /** A URL, an e-mail address or a placeholder. */
    CODE,
    TAG,
    /** An emoji or an entity. */
    SIGN;

    boolean isVerbatim() {
        return this != WORD && this != UNSPACED && this != SYMBOL;
    }

    /** Whether it is a part of its sentence, as punctuation and markup are not. */
    boolean isContent() {
        return this != SYMBOL && this != TAG && this != SIGN;
    }

    /** The type of a word that stands alone. */
    static TokenType of(String word) {
        if (word.isEmpty()) {
            return SYMBOL;
        }
        if (Verbatim.is(word)) {
            return ofVerbatim(word.replace(Verbatim.INNER_SPACE, ' '));
        }
        if (Characters.isUnspaced(word.codePointAt(0))) {
            return UNSPACED;
        }
        boolean letters =
                Characters.isInWord(word.codePointAt(0)) || Characters.isInWord(word.codePointBefore(word.length()));
        return letters ? WORD : SYMBOL;
    }

    /** The type of a text that {@link Verbatim#end} has found. */
    static TokenType ofVerbatim(String text) {
        if (text.startsWith("<")) {
            return TAG;
        }
        if (text.startsWith("&") || Verbatim.startsWithEmoji(text)) {
            return SIGN;
        }
        return Verbatim.isNumber(text) ? NUMBER : CODE;
    }
}
