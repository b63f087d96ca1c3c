/**
 * Translates a file of any document format, sentence by sentence. Start with
 * {@link bravo.mt.translator.document.DocumentTranslator} and {@link bravo.mt.translator.document.Document}.
 */
package bravo.mt.translator.document;
