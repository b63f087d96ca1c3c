/**
 * Finds the text that a translation must copy: placeholders, code, paths and addresses. Start with
 * {@link bravo.mt.shield.protect.ProtectedText}.
 */
package bravo.mt.shield.protect;
