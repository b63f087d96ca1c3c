/** What all commands share: common flags, output, progress and error messages. Start at {@link BaseCommand}. */
package bravo.mt.cli.shell;
