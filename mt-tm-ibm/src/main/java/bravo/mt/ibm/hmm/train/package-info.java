/** EM training of the HMM aligners. Start with {@link HmmTraining}. */
package bravo.mt.ibm.hmm.train;
