/**
 * Human judgments of translations, in the five categories of Brown et al. 1990, and the files that hold them. Start
 * at {@link bravo.mt.support.verdict.Verdict}, and then {@link bravo.mt.support.verdict.VerdictStore}.
 */
package bravo.mt.support.verdict;
