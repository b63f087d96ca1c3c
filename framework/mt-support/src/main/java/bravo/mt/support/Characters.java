package bravo.mt.support;

import bravo.mt.internal.CodePoints;
import java.util.function.IntPredicate;

/** The classes of character that tokens are made of. */
public final class Characters {
    private Characters() {}

    /** The code point at an index, or a space outside the text. */
    public static int at(String text, int index) {
        return CodePoints.at(text, index);
    }

    /** The index of the first character from {@code start} on that fails the test. */
    public static int skip(String text, int start, IntPredicate like) {
        return CodePoints.skip(text, start, like);
    }

    public static boolean isSpace(int c) {
        return CodePoints.isSpace(c);
    }

    public static boolean isAsciiLetterOrDigit(int c) {
        return CodePoints.isAsciiLetterOrDigit(c);
    }

    /** Letters of scripts with spaces, digits, accents, and the invisible joiners and soft hyphen. */
    public static boolean isInWord(int c) {
        return CodePoints.isInWord(c);
    }

    public static boolean isUnspaced(int c) {
        return CodePoints.isUnspaced(c);
    }

    /** Full-width punctuation, which holds its own white space. */
    public static boolean isWide(int c) {
        return CodePoints.isWide(c);
    }

    public static boolean isOneOf(int c, String characters) {
        return CodePoints.isOneOf(c, characters);
    }

    public static boolean isApostrophe(int c) {
        return c == '\'' || c == '’' || c == 'ʼ' || c == '´';
    }

    public static boolean isHyphen(int c) {
        return c == '-' || c == 0x2010 || c == 0x2011;
    }

    /** A clitic starts with a hyphen or an apostrophe, or has one letter before its apostrophe. */
    public static boolean mayStartClitic(String text, int index) {
        return !isInWord(at(text, index)) || isApostrophe(at(text, index)) || isApostrophe(at(text, index + 1));
    }
}
