package bravo.mt.cli.command;

import picocli.CommandLine.Command;

/** {@code bravo phrases}. */
@Command(name = "phrases", description = "Exports phrase tables.", subcommands = PhrasesExportCommand.class)
public final class PhrasesCommand {}
