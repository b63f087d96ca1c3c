package bravo.mt.shield.quantity;

import bravo.mt.api.text.Verbatim;
import bravo.mt.support.Characters;
import java.util.Set;

/** What a translation may do with an input word, as far as it is a symbol. */
enum SymbolKind {
    /** A word, or a mark that grammar may turn into one, such as a comma. */
    FREE,
    /** May become other punctuation or nothing, but not a word. */
    PUNCTUATION,
    /** A placeholder, address or emoji: copied, and moved like a word. */
    VERBATIM,
    /** A footnote mark or trademark sign: copied after the word that it follows. */
    SUFFIX,
    /** A dash, colon, slash, bullet or operator: copied, and no word moves across it. */
    SEPARATOR;

    /** The languages that write a dash for "is". */
    private static final Set<String> DASH_AS_COPULA = Set.of("ru", "uk", "be", "kk", "ky", "tt", "ba", "lt", "lv");

    /** Apostrophes, and the marks at which an older tokenizer cuts Catalan and Hebrew words. */
    private static final String IN_WORDS = "'·־׳״";

    static SymbolKind of(String word, String language) {
        if (word.codePoints().anyMatch(Character::isLetterOrDigit) || Verbatim.startsWithEmoji(word)) {
            return Verbatim.is(word) && !Character.isDigit(word.codePointAt(0)) ? VERBATIM : FREE;
        }
        int c = word.codePointAt(0);
        int type = Character.getType(c);
        if (Characters.isOneOf(c, ",،、，¿¡" + IN_WORDS)
                || (type == Character.DASH_PUNCTUATION && DASH_AS_COPULA.contains(language))) {
            return FREE;
        }
        if (Characters.isOneOf(c, "®™†‡⁰¹²³⁴⁵⁶⁷⁸⁹")) {
            return SUFFIX;
        }
        return switch (type) {
            case Character.CURRENCY_SYMBOL, Character.OTHER_NUMBER -> VERBATIM;
            case Character.MATH_SYMBOL, Character.OTHER_SYMBOL, Character.DASH_PUNCTUATION -> SEPARATOR;
            default -> word.equals("...") || Characters.isOneOf(c, ":：/\\&#@*%§¶•‰^_／＆＃＠＊％") ? SEPARATOR : PUNCTUATION;
        };
    }

    boolean isCopied() {
        return this != FREE && this != PUNCTUATION;
    }
}
