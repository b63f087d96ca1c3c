package bravo.mt.memory.classes;

import java.util.List;

/**
 * A source word of an equivalence class.
 *
 * @param word in lower case; or, if only one capitalization is a member, {@link #EXACT} and then that spelling
 * @param translations the usual one first
 */
record ClassMember(String word, String className, List<String> translations) {
    static final String EXACT = "=";
}
