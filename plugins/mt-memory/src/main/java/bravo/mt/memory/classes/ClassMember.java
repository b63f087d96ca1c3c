package bravo.mt.memory.classes;

import java.util.List;

/**
 * A source word of an equivalence class.
 *
 * @param word folded; or, after {@link #EXACT}, in the only case in which it is a member
 * @param translations the usual one first
 */
record ClassMember(String word, String className, List<String> translations) {
    static final String EXACT = "=";
}
