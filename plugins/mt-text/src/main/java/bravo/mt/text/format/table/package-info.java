/**
 * Corpora and glossaries in CSV and TSV. Start with {@link bravo.mt.text.format.table.CorpusTable}, which finds the
 * header and the source and target columns for both formats.
 */
package bravo.mt.text.format.table;
