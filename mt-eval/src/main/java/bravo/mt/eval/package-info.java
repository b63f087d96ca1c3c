/**
 * The metrics {@code exact} and {@code keystrokes}, and what all metrics share. A metric gives a <em>row</em> of
 * sufficient statistics for each sentence, and computes its scores from the sum of the rows. Start with {@link Exact},
 * the simplest, then read {@link MetricRows}.
 */
package bravo.mt.eval;
