/** {@link ExtraLanguageModel}, which adds a second language model to a translator as a scorer. */
package bravo.mt.lm.scorer;
