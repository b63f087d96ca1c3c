/**
 * The distortion plugins of Model 3, which give the probability of a source word's position. Start with
 * {@link AbsoluteDistortion}.
 */
package bravo.mt.ibm.distortion;
