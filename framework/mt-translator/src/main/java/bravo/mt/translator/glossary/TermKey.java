package bravo.mt.translator.glossary;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** The key by which a term is looked up, which ignores case, the kind of apostrophe, and spaces next to punctuation. */
final class TermKey {
    private TermKey() {}

    static String of(List<String> words) {
        StringBuilder key = new StringBuilder();
        words.stream()
                .map(TermKey::fold)
                .forEachOrdered(word -> key.append(gap(key, word)).append(word));
        return key.toString();
    }

    /** Folds case through upper case, so that <i>ß</i> equals <i>SS</i>, and drops the dot of the Turkish capital I. */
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
