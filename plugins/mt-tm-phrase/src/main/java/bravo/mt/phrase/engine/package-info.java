/** Proposes and scores a phrase table's translations during decoding. Start with {@link PhraseEngine}. */
package bravo.mt.phrase.engine;
