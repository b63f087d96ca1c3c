/** Commands that show what a model has learned. Start at {@link LexiconCommand}. */
package bravo.mt.cli.inspect;
