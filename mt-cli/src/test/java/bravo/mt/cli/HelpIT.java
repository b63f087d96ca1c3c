package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class HelpIT {
    /** A call of bravo in a line for a shell, up to a pipe, a redirection or a closing bracket outside quotes. */
    private static final Pattern CALL = Pattern.compile("(?:^|\\| |\\()bravo ((?:'[^']*'|[^'|<>)])+)");

    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    @Test
    void everyCommandShowsAnExampleOfItselfAndEveryExampleParses() {
        assertThat(all(Commands.whole())).hasSizeGreaterThan(30).allSatisfy(command -> {
            List<String> examples = Commands.examples(command.getCommandSpec());
            List<String> called = examples.stream()
                    .flatMap(example -> CALL.matcher(example).results())
                    .map(call -> parse(call.group(1)))
                    .toList();
            assertThat(called)
                    .anyMatch(name -> name.startsWith(command.getCommandSpec().qualifiedName()));
            assertThat(command.getUsageMessage()).contains("Examples:").contains(examples);
        });
    }

    @Test
    void theUsageLineNamesWhatIsRequired() {
        CommandLine score =
                Commands.whole().getSubcommands().get("lm").getSubcommands().get("score");
        assertThat(score.getUsageMessage(CommandLine.Help.Ansi.OFF))
                .startsWith("Usage: bravo lm score --lm MODEL [OPTIONS] [FILE]");
    }

    @Test
    void theQuickHelpIsThatOfTheWholeTree() throws IOException {
        assertThat(Cli.bravo("--help").text())
                .isEqualTo(Commands.whole().getUsageMessage(CommandLine.Help.Ansi.OFF))
                .contains("sentalign", "bravo demo");
    }

    @Test
    void bashCompletesCommandsFlagsAndChoices() throws IOException {
        String script = Cli.bravo("completion").text() + """
                try() {
                    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                    _complete_bravo
                    echo "${COMPREPLY[*]}"
                }
                try bravo sent
                try bravo lm train --sm
                try bravo train --quality b
                """;
        Process bash = new ProcessBuilder("bash")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (Writer in = bash.outputWriter()) {
            in.write(script);
        }
        assertThat(bash.inputReader().lines()).containsExactly("sentalign", "--smoothing", "best");
    }

    /** The full name of the command that some arguments call. */
    private static String parse(String arguments) {
        String[] words = WORD.matcher(arguments)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toArray(String[]::new);
        List<CommandLine> path = Commands.forArguments(words).parseArgs(words).asCommandLineList();
        return path.get(path.size() - 1).getCommandSpec().qualifiedName();
    }

    private static Stream<CommandLine> all(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpIT::all));
    }
}
