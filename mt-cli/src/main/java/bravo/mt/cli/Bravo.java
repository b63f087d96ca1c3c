package bravo.mt.cli;

import bravo.mt.cli.command.DemoCommand;
import bravo.mt.cli.command.EvalCommand;
import bravo.mt.cli.command.LexiconCommand;
import bravo.mt.cli.command.PluginsCommand;
import bravo.mt.cli.command.RunCommand;
import bravo.mt.cli.command.TranslateCommand;
import bravo.mt.cli.shell.Failures;
import java.lang.module.ModuleDescriptor;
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
        sortOptions = false,
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            TranslateCommand.class,
            LexiconCommand.class,
            EvalCommand.class,
            PluginsCommand.class
        })
public final class Bravo {
    private Bravo() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Bravo())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Failures::reportUsage)
                .execute(arguments));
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
