/**
 * Confidence intervals and significance tests for several systems on one test set. Start at {@link SystemComparison}.
 */
package bravo.mt.report.compare;
