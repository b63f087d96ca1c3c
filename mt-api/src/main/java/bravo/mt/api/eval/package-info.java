/** Scoring output against references. Plugins: {@link bravo.mt.api.eval.Metric}. */
package bravo.mt.api.eval;
