package bravo.mt.api.text;

import static bravo.mt.internal.CodePoints.at;
import static bravo.mt.internal.CodePoints.isOneOf;
import static bravo.mt.internal.CodePoints.skip;

import bravo.mt.internal.CodePoints;

/**
 * The rule for verbatim words, which a tokenizer keeps whole and an engine copies unchanged, in any language: numbers,
 * URLs, e-mail addresses, placeholders, tags, entities and emoji. A later version may recognize more.
 */
public final class Verbatim {
    /** Stands in a word for a space inside a tag or a number, since words hold no white space. */
    public static final char INNER_SPACE = '␣';

    /** Bounds the search for a closing bracket or an at sign, so that scanning takes linear time. */
    private static final int LONGEST = 1000;

    private static final int LONGEST_NAME = 64;
    private static final int JOINER = 0x200d;
    private static final int KEYCAP = 0x20e3;
    private static final int AS_EMOJI = 0xfe0f;

    private Verbatim() {}

    /** Whether a tokenizer's word is verbatim as a whole. */
    public static boolean is(String word) {
        return !word.isEmpty() && end(word.replace(INNER_SPACE, ' '), 0) == word.length();
    }

    /**
     * The index just after the verbatim word that begins at {@code start} in raw text; {@code start} if there is none.
     */
    public static int end(String line, int start) {
        int first = at(line, start);
        if (CodePoints.isAsciiLetterOrDigit(first)) {
            int end = address(line, start);
            return end > start || !Character.isDigit(first) ? end : Math.max(emoji(line, start), number(line, start));
        }
        return switch (first) {
            case '<' -> tag(line, start);
            case '&' -> entity(line, start);
            case '%' -> format(line, start);
            case '{' -> braces(line, start);
            case '$' ->
                at(line, start + 1) == '{' && braces(line, start + 1) > start + 1 ? braces(line, start + 1) : start;
            default -> Character.isDigit(first) ? number(line, start) : emoji(line, start);
        };
    }

    /** Whether raw text is one number, date or time in digits, such as {@code 1,000.5} or {@code 12:30}. */
    public static boolean isNumber(String text) {
        return Character.isDigit(at(text, 0)) && number(text, 0) == text.length();
    }

    /** Whether raw text starts with an emoji. */
    public static boolean startsWithEmoji(String text) {
        return emoji(text, 0) > 0;
    }

    private static int number(String line, int start) {
        int end = skip(line, start, Character::isDigit);
        boolean grouped = end - start <= 3;
        while (end - start < LONGEST) {
            int separator = at(line, end);
            int next = skip(line, end + 1, Character::isDigit);
            boolean thousands = grouped
                    && next - end == 4
                    && Character.getType(separator) == Character.SPACE_SEPARATOR
                    && !CodePoints.isInWord(at(line, next));
            if (!thousands && !(next > end + 1 && isOneOf(separator, ".,:/-"))) {
                return CodePoints.isInWord(at(line, end)) ? start : end;
            }
            grouped = thousands;
            end = next;
        }
        return start;
    }

    private static int address(String line, int start) {
        int limit = Math.min(line.length(), start + LONGEST_NAME);
        int name = start;
        while (name < limit && isInName(line.charAt(name))) {
            name++;
        }
        if (line.startsWith("://", name)
                || (name - start > 4
                        && line.charAt(start + 3) == '.'
                        && line.regionMatches(true, start, "www.", 0, 4))) {
            return url(line, start);
        }
        if (at(line, name) != '@') {
            return start;
        }
        int end = skip(line, name + 1, c -> CodePoints.isInWord(c) || c == '.' || c == '-');
        while (isOneOf(at(line, end - 1), ".-")) {
            end--;
        }
        return end > name + 1 ? end : start;
    }

    private static boolean isInName(char c) {
        return CodePoints.isAsciiLetterOrDigit(c) || c == '.' || c == '_' || c == '+' || c == '-';
    }

    /** Punctuation at a URL's end belongs to the sentence, and so does a bracket that the URL has not opened. */
    private static int url(String line, int start) {
        int end = start;
        int depth = 0;
        for (int i = start; i < line.length(); i++) {
            char c = line.charAt(i);
            depth += (isOneOf(c, "([") ? 1 : 0) - (isOneOf(c, ")]") ? 1 : 0);
            if (depth < 0 || CodePoints.isSpace(c) || CodePoints.isWide(c) || isOneOf(c, "<>\"«»“”␣")) {
                break;
            }
            if (!isOneOf(c, ".,;:!?'’…")) {
                end = i + 1;
            }
        }
        return end;
    }

    private static int tag(String line, int start) {
        int name = at(line, start + 1) == '/' ? start + 2 : start + 1;
        int end = skip(line, name, c -> CodePoints.isAsciiLetterOrDigit(c) || isOneOf(c, ":_-.@"));
        if (end == name) {
            return start;
        }
        boolean attributes = false;
        int limit = Math.min(line.length(), start + LONGEST);
        for (int i = end; i < limit; i++) {
            char c = line.charAt(i);
            if (c == '>') {
                return attributes || i == end || line.charAt(i - 1) == '/' ? i + 1 : start;
            }
            if (c == '<' || c == INNER_SPACE || (c != ' ' && CodePoints.isSpace(c))) {
                break;
            }
            attributes |= c == '=';
        }
        return start;
    }

    private static int entity(String line, int start) {
        int name = at(line, start + 1) == '#' ? start + 2 : start + 1;
        int end = skip(line, name, CodePoints::isAsciiLetterOrDigit);
        return end > name && at(line, end) == ';' ? end + 1 : start;
    }

    /** The placeholders of printf, Python and Qt: {@code %1$s}, {@code %.2f}, {@code %(name)s}, {@code %1}. */
    private static int format(String line, int start) {
        int end = start + 1;
        if (at(line, end) == '(') {
            end = skip(line, end + 1, CodePoints::isInWord);
            if (at(line, end) != ')') {
                return start;
            }
            end++;
        }
        end = skip(line, end, c -> isOneOf(c, "0123456789$#+-.*"));
        end = skip(line, end, c -> isOneOf(c, "lhzj"));
        if (isOneOf(at(line, end), "sdiufFeEgGxXocpbnmrS@")) {
            return end + 1;
        }
        int digits = skip(line, start + 1, Character::isDigit);
        return digits > start + 1 ? digits : start;
    }

    private static int braces(String line, int start) {
        int depth = 0;
        int limit = Math.min(line.length(), start + LONGEST_NAME);
        for (int i = start; i < limit; i++) {
            char c = line.charAt(i);
            boolean padding = c == ' ' && depth > 1;
            if (c == INNER_SPACE || (CodePoints.isSpace(c) && !padding)) {
                break;
            }
            depth += (c == '{' ? 1 : 0) - (c == '}' ? 1 : 0);
            if (depth == 0) {
                return i + 1;
            }
        }
        return start;
    }

    private static int emoji(String line, int start) {
        int first = at(line, start);
        int end = start + Character.charCount(first);
        if (isFlagLetter(first)) {
            return isFlagLetter(at(line, end)) ? end + 2 : end;
        }
        boolean selected = at(line, end) == AS_EMOJI || at(line, end) == KEYCAP;
        if (!isPicture(first) && (!selected || first == INNER_SPACE)) {
            return start;
        }
        end = skip(line, end, Verbatim::isModifier);
        while (at(line, end) == JOINER && isPicture(at(line, end + 1))) {
            end = skip(line, line.offsetByCodePoints(end, 2), Verbatim::isModifier);
        }
        return end;
    }

    private static boolean isFlagLetter(int c) {
        return c >= 0x1f1e6 && c <= 0x1f1ff;
    }

    private static boolean isPicture(int c) {
        return (c >= 0x1f000 && c <= 0x1faff)
                || (c >= 0x2600 && c <= 0x27bf)
                || (c >= 0x231a && c <= 0x23ff)
                || (c >= 0x2b00 && c <= 0x2bff);
    }

    /** Skin tones, and the invisible tags of regional flags. */
    private static boolean isModifier(int c) {
        return c == AS_EMOJI || c == KEYCAP || (c >= 0x1f3fb && c <= 0x1f3ff) || (c >= 0xe0020 && c <= 0xe007f);
    }
}
