/**
 * The HMM aligner plugins and their trained model. Start with {@link AgreementAligner}, the default aligner.
 *
 * <p>In each direction, the <em>given</em> words are the hidden states, and the <em>produced</em> words the
 * observations. Forward, the target is given.
 */
package bravo.mt.ibm.hmm;
