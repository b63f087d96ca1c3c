/**
 * The plugins for phrase-based translation. Start with {@link PhraseEngineTrainer}; {@link MosesTableTrainer} imports a
 * table instead of training one.
 */
package bravo.mt.phrase;
