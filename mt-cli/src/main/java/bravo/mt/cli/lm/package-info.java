/** Commands that train and use a language model on its own. Start at {@link LmTrainCommand}. */
package bravo.mt.cli.lm;
