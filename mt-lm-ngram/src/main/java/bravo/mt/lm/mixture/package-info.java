/**
 * Linear interpolation of language models, with weights that may depend on the history. Start with
 * {@link MixtureTrainer}.
 */
package bravo.mt.lm.mixture;
