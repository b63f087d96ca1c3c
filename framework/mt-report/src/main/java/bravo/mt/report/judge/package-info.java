/** Judging outputs by hand, and the results that come of the verdicts. Start at {@link JudgingSession}. */
package bravo.mt.report.judge;
