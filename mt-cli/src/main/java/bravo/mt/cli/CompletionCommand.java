package bravo.mt.cli;

import bravo.mt.cli.shell.BaseCommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code bravo completion}. */
@Command(
        name = "completion",
        description = "Prints a script with which bash and zsh complete commands and flags.",
        footer = "source <(bravo completion)")
final class CompletionCommand extends BaseCommand {
    @Override
    protected void run() {
        out.line(AutoComplete.bash("bravo", Commands.whole()).stripTrailing());
    }
}
