/**
 * What the corpus and glossary formats in the packages below this one share. Start with
 * {@link bravo.mt.text.format.Term}, a glossary entry as it is read, and {@link bravo.mt.text.format.GlossaryRow}, one
 * as it is written.
 */
package bravo.mt.text.format;
