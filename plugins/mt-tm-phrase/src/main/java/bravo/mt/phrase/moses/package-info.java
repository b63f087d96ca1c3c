/**
 * Reads and writes phrase tables and reordering tables in the text format of Moses. Start with
 * {@link MosesTableImport}.
 */
package bravo.mt.phrase.moses;
