/**
 * Commands that read a corpus to convert, check or split it, or to extract a glossary. Start at
 * {@link CorpusReadingCommand}.
 */
package bravo.mt.cli.corpus;
