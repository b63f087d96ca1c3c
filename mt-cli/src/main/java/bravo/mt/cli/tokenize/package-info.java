/** Commands that tokenize and detokenize lines. Start at {@link TokenizerCommand}. */
package bravo.mt.cli.tokenize;
