/**
 * Finds the files of a corpus, and reads and writes them through the corpus format plugins. Start with {@link
 * bravo.mt.corpus.format.Corpora}.
 */
package bravo.mt.corpus.format;
