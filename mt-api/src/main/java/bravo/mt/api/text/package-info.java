/** Tokenized text, as ids of a vocabulary. Plugins: {@link bravo.mt.api.text.TokenizerTrainer}. */
package bravo.mt.api.text;
