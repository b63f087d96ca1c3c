package bravo.mt.cli.reference;

import bravo.mt.cli.Commands;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes docs/commands.md from picocli's model. It is one file, so that docs/generate can run it from its source. */
public final class CommandReference {
    /** The flags that mean the same in every command that has them. */
    private static final List<String> COMMON =
            List.of("--plugins", "--set", "--encoding", "--threads", "--debug", "--help");

    private static final String START = """
            # Commands

            `docs/generate` writes this page from the code. `bravo COMMAND --help` says the same.

            Results go to standard output and progress to standard error. The exit status is 0, 2 for bad input or
            usage, and 1 for anything else. [Settings](settings.md) lists the keys of experiments and of `--set`.

            | command | does |
            |---|---|
            """;

    private static final String TABLE = "| argument | meaning |\n|---|---|\n";

    private CommandReference() {}

    public static void main(String[] arguments) {
        System.out.print(page());
    }

    static String page() {
        List<CommandSpec> commands = leaves(Commands.whole()).toList();
        StringBuilder page = new StringBuilder(START);
        Map<String, String> common = new TreeMap<>();
        for (CommandSpec command : commands) {
            page.append("| [`%s`](#%s) | %s |\n"
                    .formatted(
                            name(command),
                            name(command).replace(' ', '-'),
                            cell(command.usageMessage().description())));
            command.options().stream()
                    .filter(CommandReference::isCommon)
                    .forEach(flag -> common.put(flag.longestName(), row(flag)));
        }
        page.append("\n## Common flags\n\n").append(TABLE);
        COMMON.forEach(flag -> page.append(common.get(flag)));
        commands.forEach(command -> page.append(section(command)));
        return page.toString();
    }

    private static String section(CommandSpec command) {
        String rows = Stream.concat(
                        command.positionalParameters().stream(),
                        command.options().stream().filter(flag -> !isCommon(flag)))
                .map(CommandReference::row)
                .collect(Collectors.joining());
        String common = COMMON.stream()
                .filter(flag -> command.findOption(flag) != null)
                .collect(Collectors.joining("`, `", "`", "`"));
        return "\n## %s\n\n%s\n\n```sh\n%s\n```\n\n%sCommon flags: %s.\n"
                .formatted(
                        name(command),
                        String.join(" ", command.usageMessage().description()),
                        String.join("\n", Commands.examples(command)),
                        rows.isEmpty() ? "" : TABLE + rows + "\n",
                        common);
    }

    private static String row(ArgSpec argument) {
        String values = argument.arity().max() > 2 || (argument.isPositional() && argument.isMultiValue())
                ? argument.paramLabel() + "..."
                : (argument.paramLabel() + " ").repeat(argument.arity().max());
        String written = argument instanceof OptionSpec flag ? flag.longestName() + " " + values : values;
        return "| `%s` | %s%s |\n"
                .formatted(
                        cell(written.strip()), cell(argument.description()), argument.required() ? " Required." : "");
    }

    private static Stream<CommandSpec> leaves(CommandLine command) {
        return command.getSubcommands().isEmpty()
                ? Stream.of(command.getCommandSpec())
                : command.getSubcommands().values().stream().flatMap(CommandReference::leaves);
    }

    private static boolean isCommon(OptionSpec flag) {
        return COMMON.contains(flag.longestName());
    }

    private static String name(CommandSpec command) {
        return command.qualifiedName().substring("bravo ".length());
    }

    private static String cell(String... lines) {
        return String.join(" ", lines).replace("|", "\\|");
    }
}
