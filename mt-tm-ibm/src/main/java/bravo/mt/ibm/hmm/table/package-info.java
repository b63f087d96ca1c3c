/**
 * The HMM aligners' expected counts, and the probabilities that are estimated from them. Start with
 * {@link HmmParameters}; {@link DirectionParameters} has the formulas.
 */
package bravo.mt.ibm.hmm.table;
