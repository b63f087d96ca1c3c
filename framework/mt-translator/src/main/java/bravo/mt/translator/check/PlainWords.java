package bravo.mt.translator.check;

import bravo.mt.api.text.Tokenizer;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Cuts text into words without a model, and leaves out the punctuation. */
final class PlainWords implements Tokenizer {
    private static final String SOFT_HYPHEN = Character.toString(0xad);

    /** The words as they are written. In a script without spaces, a whole run of letters is one word. */
    static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            int end = Math.max(
                    Characters.skip(text, at, c -> Characters.isInWord(c) && c != '_' && !Characters.isApostrophe(c)),
                    Characters.skip(text, at, Characters::isUnspaced));
            if (end > at) {
                words.add(text.substring(at, end).replace(SOFT_HYPHEN, ""));
            }
            at = end > at ? end : text.offsetByCodePoints(at, 1);
        }
        words.removeIf(String::isEmpty);
        return words;
    }

    /** The words in lower case. In a script without spaces, each letter is one word. */
    static List<String> folded(String text) {
        return of(text).stream()
                .flatMap(word -> isUnspaced(word) ? word.codePoints().mapToObj(Character::toString) : Stream.of(word))
                .map(PlainWords::lowerCase)
                .toList();
    }

    static String lowerCase(String word) {
        return word.replace('İ', 'I').toLowerCase(Locale.ROOT);
    }

    static boolean isUnspaced(String word) {
        return Characters.isUnspaced(word.codePointAt(0));
    }

    @Override
    public List<String> tokenize(String line) {
        return folded(line);
    }

    @Override
    public String detokenize(List<String> words, String input) {
        return String.join(" ", words);
    }
}
