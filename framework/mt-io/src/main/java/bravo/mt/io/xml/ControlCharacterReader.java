package bravo.mt.io.xml;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a parser read the characters that XML forbids and translation tools export all the same, such as Word's line
 * break U+000B. The 32 control characters pass the parser as the 32 noncharacters from U+FDD0, which Unicode
 * reserves for a program's internal use, and {@link #restore} turns them back. A reference to a surrogate becomes that
 * surrogate, so that a pair of them is one character.
 */
final class ControlCharacterReader extends Reader {
    private static final char FIRST_SUBSTITUTE = 0xFDD0;
    private static final int LOOKAHEAD = 12;
    private static final Pattern REFERENCE = Pattern.compile("&#(?:x(\\p{XDigit}{1,6})|([0-9]{1,7}));");

    private final Reader in;
    private final CharBuffer ahead = CharBuffer.allocate(1 << 13).flip();
    private final Matcher reference = REFERENCE.matcher("");
    private boolean ended;
    private boolean inCdata;

    ControlCharacterReader(Reader in) {
        this.in = in;
    }

    /** Parsed text with its control characters. */
    static String restore(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int code = chars[i] - FIRST_SUBSTITUTE;
            if (isControl(code)) {
                chars[i] = (char) code;
            }
        }
        return new String(chars);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && fill()) {
            buffer[offset + count++] = next();
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private char next() {
        if (startsWith(inCdata ? "]]>" : "<![CDATA[")) {
            inCdata = !inCdata;
        } else if (!inCdata && startsWith("&#") && reference.reset(ahead).lookingAt()) {
            int code = reference.group(1) == null
                    ? Integer.parseInt(reference.group(2))
                    : Integer.parseInt(reference.group(1), 16);
            if (code <= Character.MAX_VALUE && !XmlText.isAllowed(code)) {
                ahead.position(ahead.position() + reference.end());
                return substitute((char) code);
            }
        }
        char c = ahead.get();
        // A zero byte shows a damaged file or a wrong encoding, which the parser is left to refuse.
        return c == 0 ? c : substitute(c);
    }

    private static char substitute(char c) {
        return isControl(c) ? (char) (FIRST_SUBSTITUTE + c) : c >= 0xFFFE ? '\uFFFD' : c;
    }

    private static boolean isControl(int code) {
        return code >= 0 && code < ' ' && !XmlText.isAllowed(code);
    }

    private boolean startsWith(String text) {
        int same = 0;
        while (same < text.length() && same < ahead.remaining() && ahead.charAt(same) == text.charAt(same)) {
            same++;
        }
        return same == text.length();
    }

    /** Reads far enough ahead to see a whole reference; false at the end. */
    private boolean fill() throws IOException {
        while (!ended && ahead.remaining() < LOOKAHEAD) {
            ended = in.read(ahead.compact()) < 0;
            ahead.flip();
        }
        return ahead.hasRemaining();
    }
}
