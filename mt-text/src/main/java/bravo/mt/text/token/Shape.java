package bravo.mt.text.token;

/** What sort of thing a token is. */
enum Shape {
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

    /** The shape of a word that stands alone. */
    static Shape of(String word) {
        String text = word.replace(Token.INNER_SPACE, ' ');
        if (text.isEmpty()) {
            return SYMBOL;
        }
        if (Verbatim.end(text, 0) == text.length()) {
            return Verbatim.shape(text);
        }
        if (Characters.isUnspaced(text.codePointAt(0))) {
            return UNSPACED;
        }
        boolean letters =
                Characters.isInWord(text.codePointAt(0)) || Characters.isInWord(text.codePointBefore(text.length()));
        return letters ? WORD : SYMBOL;
    }
}
