package bravo.mt.cli.inspect;

import picocli.CommandLine.Command;

/** {@code bravo phrases}. */
@Command(name = "phrases", description = "Exports phrase tables.", subcommands = PhrasesExportCommand.class)
public final class PhrasesCommand {}
