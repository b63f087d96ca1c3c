/** What all commands share: common flags, output, progress and the reporting of errors. Start at {@link BaseCommand}. */
package bravo.mt.cli.shell;
