package bravo.mt.translator.complete;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares and joins raw text as a typist sees it: case, the shape of quotes and the amount of space do not count. */
final class TypedTextRules {
    private static final Pattern IN_CAPITALS = Pattern.compile("(?<!\\p{L})\\p{Lu}{2,}+$");
    private static final Pattern FIRST_LETTERS = Pattern.compile("^\\p{L}+");

    private TypedTextRules() {}

    static boolean isSpace(int letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }

    /** The text in lower case, with plain quotes and spaces. Its length is unchanged. */
    static String fold(String text) {
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            letters[at] = fold(letters[at]);
        }
        return new String(letters);
    }

    /** What follows a prefix in a text, if the text starts so. */
    static Optional<String> after(String prefix, String text) {
        String typed = Normalizer.normalize(prefix, Normalizer.Form.NFC);
        int at = 0;
        for (int key = 0; key < typed.length(); key++) {
            char letter = typed.charAt(key);
            if (at < text.length() && fold(letter) == fold(text.charAt(at))) {
                at++;
            } else if (!isSpace(letter) || (at > 0 && !isSpace(text.charAt(at - 1)))) {
                return Optional.empty();
            }
        }
        return Optional.of(text.substring(at));
    }

    /** What is left of {@code text} after skipping as many characters as {@code start} has, not counting spaces. */
    static String beyond(String start, String text) {
        int at = 0;
        for (long left = start.chars().filter(letter -> !isSpace(letter)).count();
                left > 0 && at < text.length();
                at++) {
            left -= isSpace(text.charAt(at)) ? 0 : 1;
        }
        return text.substring(at);
    }

    /**
     * Adapts a completion to its prefix: no double space, the same apostrophe, and capitals to finish a word that was
     * begun in capitals.
     */
    static String inStyleOf(String prefix, String rest) {
        String styled = rest;
        if (!prefix.isEmpty() && isSpace(prefix.charAt(prefix.length() - 1))) {
            styled = styled.substring(
                    (int) styled.chars().takeWhile(TypedTextRules::isSpace).count());
        }
        if (prefix.indexOf('’') >= 0) {
            styled = styled.replace('\'', '’');
        }
        return IN_CAPITALS.matcher(prefix).find()
                ? FIRST_LETTERS
                        .matcher(styled)
                        .replaceFirst(word -> word.group().toUpperCase(Locale.ROOT))
                : styled;
    }

    private static char fold(char letter) {
        return switch (letter) {
            case '’', '‘', 'ʼ' -> '\'';
            case '«', '»', '“', '”', '„' -> '"';
            default -> isSpace(letter) ? ' ' : Character.toLowerCase(letter);
        };
    }
}
