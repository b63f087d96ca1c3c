/**
 * The metric {@code estimate}, which predicts a human judge's score and category by a fitted linear model of the
 * differences between output and reference. Start with {@link Estimate}, then read {@link QualityEstimator}.
 */
package bravo.mt.eval.estimate;
