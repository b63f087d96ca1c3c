package bravo.mt.internal;

import java.lang.Character.UnicodeScript;
import java.util.Set;
import java.util.function.IntPredicate;

/** The classes of character that {@link bravo.mt.api.text.Verbatim} shares with the standard tokenizer. */
public final class CodePoints {
    private static final Set<UnicodeScript> UNSPACED_SCRIPTS = Set.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR);
    private static final int FIRST_UNSPACED = 0x0e00;

    private CodePoints() {}

    /** The code point at an index, or a space outside the text. */
    public static int at(String text, int index) {
        return index >= 0 && index < text.length() ? text.codePointAt(index) : ' ';
    }

    /** The index of the first character from {@code start} on that fails the test. */
    public static int skip(String text, int start, IntPredicate like) {
        int end = start;
        while (end < text.length() && like.test(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    public static boolean isSpace(int c) {
        if (c < 0x80) {
            return c == ' ' || (c >= '\t' && c <= '\r');
        }
        return Character.isSpaceChar(c) || c == 0x85 || c == 0x200b || c == 0xfeff;
    }

    private static boolean isAsciiLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isAsciiLetterOrDigit(int c) {
        return isAsciiLetter(c) || (c >= '0' && c <= '9');
    }

    /** Letters of scripts with spaces, digits, accents, and the invisible joiners and soft hyphen. */
    public static boolean isInWord(int c) {
        if (c < 0x80) {
            return isAsciiLetterOrDigit(c) || c == '_';
        }
        return (Character.isLetterOrDigit(c) || isAccent(c) || c == 0x200c || c == 0x200d || c == 0xad)
                && !isUnspaced(c);
    }

    public static boolean isUnspaced(int c) {
        return c >= FIRST_UNSPACED
                && (c == 'ー'
                        || ((Character.isLetter(c) || isAccent(c)) && UNSPACED_SCRIPTS.contains(UnicodeScript.of(c))));
    }

    /** Full-width punctuation, which holds its own white space. */
    public static boolean isWide(int c) {
        return (c > 0x3000 && c <= 0x301f) || (c > 0xff00 && c <= 0xff65 && !Character.isLetterOrDigit(c));
    }

    public static boolean isOneOf(int c, String characters) {
        return characters.indexOf(c) >= 0;
    }

    private static boolean isAccent(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
