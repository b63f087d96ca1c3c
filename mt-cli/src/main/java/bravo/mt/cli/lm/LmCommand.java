package bravo.mt.cli.lm;

import picocli.CommandLine.Command;

/** {@code bravo lm}. */
@Command(
        name = "lm",
        description = "Trains, scores with and converts language models.",
        subcommands = {LmTrainCommand.class, LmScoreCommand.class, LmConvertCommand.class})
public final class LmCommand {}
