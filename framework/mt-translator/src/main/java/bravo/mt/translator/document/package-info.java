/**
 * Translates a file of any document format: splits its passages into sentences, masks their placeholders, and places
 * inline tags in the translations by word alignment. Start with {@link bravo.mt.translator.document.DocumentTranslator}
 * and {@link bravo.mt.translator.document.Document}.
 */
package bravo.mt.translator.document;
