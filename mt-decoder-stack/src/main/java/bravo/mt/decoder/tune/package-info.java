/**
 * The tuners {@code mert} and {@code mira}, which find feature weights from n-best lists. Start with
 * {@link bravo.mt.decoder.tune.TuningProblem}, which standardizes the features for both.
 */
package bravo.mt.decoder.tune;
