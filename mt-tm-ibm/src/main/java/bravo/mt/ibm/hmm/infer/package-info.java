/**
 * Link posteriors for one sentence pair, by the forward-backward algorithm. Start with {@link HmmInference}, and then
 * {@link Trellis}.
 */
package bravo.mt.ibm.hmm.infer;
