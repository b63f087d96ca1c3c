package bravo.mt.cli.corpus;

import picocli.CommandLine.Command;

/** {@code bravo corpus}. */
@Command(
        name = "corpus",
        description = "Converts, checks and splits parallel text in any format.",
        subcommands = {CorpusConvertCommand.class, CorpusCheckCommand.class, CorpusSplitCommand.class})
public final class CorpusCommand {}
