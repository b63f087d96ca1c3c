package bravo.mt.cli;

import bravo.mt.cli.command.AlignCommand;
import bravo.mt.cli.command.BagCommand;
import bravo.mt.cli.command.CompareCommand;
import bravo.mt.cli.command.CorpusCommand;
import bravo.mt.cli.command.DemoCommand;
import bravo.mt.cli.command.DetokenizeCommand;
import bravo.mt.cli.command.EvalCommand;
import bravo.mt.cli.command.FormsCommand;
import bravo.mt.cli.command.GlossaryCommand;
import bravo.mt.cli.command.GuideWordsCommand;
import bravo.mt.cli.command.JudgeCommand;
import bravo.mt.cli.command.LexiconCommand;
import bravo.mt.cli.command.LmCommand;
import bravo.mt.cli.command.MemoryCommand;
import bravo.mt.cli.command.PhrasesCommand;
import bravo.mt.cli.command.PluginsCommand;
import bravo.mt.cli.command.RunCommand;
import bravo.mt.cli.command.SentalignCommand;
import bravo.mt.cli.command.ServeCommand;
import bravo.mt.cli.command.TokenizeCommand;
import bravo.mt.cli.command.TrainCommand;
import bravo.mt.cli.command.TranslateCommand;
import bravo.mt.cli.command.VerdictsCommand;
import bravo.mt.cli.shell.Failures;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code bravo} command. It exits with 0, with 2 for bad input or usage, and with 1 for anything else. */
@Command(
        name = "bravo",
        description = "Statistical and example-based machine translation.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Bravo.Version.class,
        usageHelpWidth = 100,
        sortOptions = false)
public final class Bravo {
    private static final List<Class<?>> COMMANDS = List.of(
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
            PluginsCommand.class);

    private Bravo() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        CommandLine bravo = new CommandLine(new Bravo());
        commandsFor(arguments).forEach(bravo::addSubcommand);
        System.exit(bravo.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Failures::reportUsage)
                .execute(arguments));
    }

    /** Reading a command's flags takes time, so only the command that is named is read, if there is one. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            ModuleDescriptor module = Bravo.class.getModule().getDescriptor();
            return new String[] {
                "bravo " + (module == null ? "" : module.rawVersion().orElse(""))
            };
        }
    }
}
