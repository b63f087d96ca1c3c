package bravo.mt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.cli.about.PluginsCommand;
import bravo.mt.cli.about.SchemaCommand;
import bravo.mt.cli.align.AlignCommand;
import bravo.mt.cli.align.SentalignCommand;
import bravo.mt.cli.corpus.CorpusCommand;
import bravo.mt.cli.corpus.GlossaryCommand;
import bravo.mt.cli.eval.CompareCommand;
import bravo.mt.cli.eval.EvalCommand;
import bravo.mt.cli.eval.JudgeCommand;
import bravo.mt.cli.eval.VerdictsCommand;
import bravo.mt.cli.inspect.FormsCommand;
import bravo.mt.cli.inspect.GuideWordsCommand;
import bravo.mt.cli.inspect.LexiconCommand;
import bravo.mt.cli.inspect.PhrasesCommand;
import bravo.mt.cli.lm.BagCommand;
import bravo.mt.cli.lm.LmCommand;
import bravo.mt.cli.memory.MemoryCommand;
import bravo.mt.cli.serve.ServeCommand;
import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.Failures;
import bravo.mt.cli.shell.StandardStreams;
import bravo.mt.cli.tokenize.DetokenizeCommand;
import bravo.mt.cli.tokenize.TokenizeCommand;
import bravo.mt.cli.train.DemoCommand;
import bravo.mt.cli.train.RunCommand;
import bravo.mt.cli.train.TrainCommand;
import bravo.mt.cli.translate.TranslateCommand;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/** The tree of commands, as picocli's model. */
public final class Commands {
    private static final int HELP_WIDTH = 100;

    /** A sort order that puts a flag after all others in the help. */
    private static final int LAST = 200;

    private static final List<Class<?>> ALL = List.of(
            DemoCommand.class,
            TrainCommand.class,
            RunCommand.class,
            TranslateCommand.class,
            ServeCommand.class,
            MemoryCommand.class,
            AlignCommand.class,
            SentalignCommand.class,
            LexiconCommand.class,
            GlossaryCommand.class,
            FormsCommand.class,
            GuideWordsCommand.class,
            PhrasesCommand.class,
            BagCommand.class,
            TokenizeCommand.class,
            DetokenizeCommand.class,
            LmCommand.class,
            CorpusCommand.class,
            EvalCommand.class,
            CompareCommand.class,
            JudgeCommand.class,
            VerdictsCommand.class,
            PluginsCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);

    private Commands() {}

    /** Every command with all its flags. */
    public static CommandLine whole() {
        return tree(ALL.stream());
    }

    /** Runs a command line, and returns its exit status. */
    public static int execute(StandardStreams streams, String... arguments) {
        return forArguments(arguments)
                .setOut(new PrintWriter(streams.out(), true, UTF_8))
                .setErr(new PrintWriter(streams.err(), true, UTF_8))
                .setExecutionStrategy(parsed -> execute(parsed, streams))
                .execute(arguments);
    }

    private static int execute(ParseResult parsed, StandardStreams streams) {
        List<CommandLine> path = parsed.asCommandLineList();
        boolean helpAsked =
                path.stream().anyMatch(each -> each.isUsageHelpRequested() || each.isVersionHelpRequested());
        Object command = path.get(path.size() - 1).getCommand();
        // picocli prints the help, or says that a group of commands needs one of them.
        return !helpAsked && command instanceof BaseCommand action
                ? action.execute(streams)
                : new CommandLine.RunLast().execute(parsed);
    }

    /**
     * Builds only the command that the arguments name, or else only the commands' descriptions, since reading all flags
     * by reflection slows start-up.
     */
    static CommandLine forArguments(String... arguments) {
        for (Class<?> command : ALL) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return tree(Stream.of(command));
            }
        }
        return tree(ALL.stream().map(Commands::heading));
    }

    /** A command's examples, each a line for a shell. A group of commands shows the first of each. */
    public static List<String> examples(CommandSpec command) {
        List<String> own = List.of(command.usageMessage().footer());
        return !own.isEmpty()
                ? own
                : command.subcommands().values().stream()
                        .flatMap(
                                each -> examples(each.getCommandSpec()).stream().limit(1))
                        .toList();
    }

    private static CommandLine tree(Stream<?> commands) {
        CommandLine bravo = new CommandLine(Bravo.class);
        bravo.getCommandSpec()
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        commands.forEach(bravo::addSubcommand);
        addHelp(bravo);
        return bravo.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Failures::reportUsage);
    }

    private static CommandSpec heading(Class<?> command) {
        Command annotation = command.getAnnotation(Command.class);
        CommandSpec heading = CommandSpec.create().name(annotation.name());
        heading.usageMessage().description(annotation.description());
        return heading;
    }

    private static void addHelp(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .order(LAST)
                .description("Show this help.")
                .build());
        spec.usageMessage()
                .width(HELP_WIDTH)
                .sortOptions(false)
                .customSynopsis(synopsis(spec))
                .footerHeading("%nExamples:%n");
        // An example is not wrapped, so that it can be pasted.
        command.getHelpSectionMap()
                .put(
                        UsageMessageSpec.SECTION_KEY_FOOTER,
                        help -> String.join("\n", examples(spec)).indent(2));
        command.getSubcommands().values().forEach(Commands::addHelp);
    }

    /** A usage line with only the required flags and the parameters. */
    private static String synopsis(CommandSpec command) {
        StringBuilder line = new StringBuilder(command.qualifiedName());
        for (OptionSpec flag : command.options()) {
            line.append(flag.required() ? " " + flag.longestName() + " " + flag.paramLabel() : "");
        }
        line.append(command.subcommands().isEmpty() ? " [OPTIONS]" : " COMMAND");
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
            line.append(parameter.required() ? " " + label : " [" + label + "]");
        }
        return line.toString();
    }
}
