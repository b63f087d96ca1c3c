/**
 * The metric {@code categories}, which counts human verdicts in the five categories of Brown et al. (1990). Start with
 * {@link Categories}.
 */
package bravo.mt.eval.categories;
