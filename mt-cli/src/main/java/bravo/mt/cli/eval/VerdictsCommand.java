package bravo.mt.cli.eval;

import picocli.CommandLine.Command;

/** {@code bravo verdicts}. */
@Command(
        name = "verdicts",
        description = "Imports, exports and sums up judges' verdicts.",
        subcommands = {VerdictsImportCommand.class, VerdictsResultsCommand.class, VerdictsExportCommand.class})
public final class VerdictsCommand {}
