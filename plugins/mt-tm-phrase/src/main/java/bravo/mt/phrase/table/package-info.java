/** The stored phrase table: a memory-mapped trie of source phrases. Start with {@link PhraseTable}. */
package bravo.mt.phrase.table;
