/** Sentence pairs as they are written in files. Plugins: {@link bravo.mt.api.corpus.CorpusFormat}. */
package bravo.mt.api.corpus;
