/** Scores test sets and lays out their results as tables and data. Start at {@link Evaluation}. */
package bravo.mt.report;
