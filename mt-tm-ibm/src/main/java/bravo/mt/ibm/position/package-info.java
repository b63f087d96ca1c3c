/** The alignment probabilities of Model 1, Model 2 and the diagonal model. Start with {@link AlignmentPrior}. */
package bravo.mt.ibm.position;
