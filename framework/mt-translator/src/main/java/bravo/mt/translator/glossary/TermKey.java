package bravo.mt.translator.glossary;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Words as they are compared: in no case, with one kind of apostrophe, and however their punctuation was cut off. */
final class TermKey {
    private TermKey() {}

    static String of(List<String> words) {
        StringBuilder key = new StringBuilder();
        words.stream()
                .map(TermKey::fold)
                .forEachOrdered(word -> key.append(gap(key, word)).append(word));
        return key.toString();
    }

    /** By way of capitals, so that <i>ß</i> meets <i>SS</i>; the dot that Turkish keeps on its capital I goes. */
    static String fold(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .replace('İ', 'I')
                .toLowerCase(Locale.ROOT)
                .replace('’', '\'');
    }

    /** A key and one more folded word. */
    static String join(String key, String word) {
        return key + gap(key, word) + word;
    }

    private static String gap(CharSequence key, String word) {
        boolean spaced = !key.isEmpty()
                && Character.isLetterOrDigit(Character.codePointBefore(key, key.length()))
                && Character.isLetterOrDigit(word.codePointAt(0));
        return spaced ? " " : "";
    }
}
