/** Commands that search and change a model's translation memory. Start at {@link ModelMemoryCommand}. */
package bravo.mt.cli.memory;
