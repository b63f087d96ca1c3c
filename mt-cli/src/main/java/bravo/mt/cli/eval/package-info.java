/** Commands that score, compare and judge systems' output. Start at {@link EvalCommand}. */
package bravo.mt.cli.eval;
