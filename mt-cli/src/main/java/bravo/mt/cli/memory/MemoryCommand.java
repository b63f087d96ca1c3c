package bravo.mt.cli.memory;

import picocli.CommandLine.Command;

/** {@code bravo memory}. */
@Command(
        name = "memory",
        description = "Adds, finds, removes and exports a model's sentence pairs, with no new training.",
        subcommands = {
            MemoryAddCommand.class,
            MemorySearchCommand.class,
            MemoryRemoveCommand.class,
            MemoryExportCommand.class,
            MemoryPruneCommand.class,
            MemorySimulateCommand.class
        })
public final class MemoryCommand {}
