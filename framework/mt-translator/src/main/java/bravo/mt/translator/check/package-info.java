/**
 * Checks of a translation against its source, whoever made it. Start at {@link
 * bravo.mt.translator.check.TranslationChecks}.
 */
package bravo.mt.translator.check;
