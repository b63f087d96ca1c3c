/** Commands that train translators and run experiments. Start at {@link TrainCommand}. */
package bravo.mt.cli.train;
