/** Metrics based on edit distance: WER and TER. Start with {@link EditRate}. */
package bravo.mt.eval.edit;
