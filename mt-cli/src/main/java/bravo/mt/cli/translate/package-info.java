/** The command that translates lines and documents. Start at {@link TranslateCommand}. */
package bravo.mt.cli.translate;
