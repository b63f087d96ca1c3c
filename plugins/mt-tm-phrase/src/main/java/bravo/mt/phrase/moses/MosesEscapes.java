package bravo.mt.phrase.moses;

import java.util.List;

/** The entities that Moses writes for the characters that are syntax in its files. */
final class MosesEscapes {
    /** The ampersand comes first, so it is escaped before all others and restored after them. */
    private static final String CHARACTERS = "&|<>'\"[]";

    private static final List<String> ENTITIES =
            List.of("&amp;", "&#124;", "&lt;", "&gt;", "&apos;", "&quot;", "&#91;", "&#93;");

    private MosesEscapes() {}

    static String escape(String word) {
        String escaped = word;
        for (int i = 0; i < CHARACTERS.length(); i++) {
            if (word.indexOf(CHARACTERS.charAt(i)) >= 0) {
                escaped = escaped.replace(CHARACTERS.substring(i, i + 1), ENTITIES.get(i));
            }
        }
        return escaped;
    }

    static String unescape(String word) {
        String plain = word;
        for (int i = CHARACTERS.length() - 1; i >= 0 && plain.indexOf('&') >= 0; i--) {
            plain = plain.replace(ENTITIES.get(i), CHARACTERS.substring(i, i + 1));
        }
        return plain;
    }
}
