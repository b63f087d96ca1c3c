package bravo.mt.cli.lm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.api.text.Text;
import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.cli.shell.Written;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.io.TextFile;
import bravo.mt.pipeline.lm.LanguageModelSettings;
import bravo.mt.pipeline.lm.LanguageModelTraining;
import bravo.mt.pipeline.lm.LanguageModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo lm convert}. */
@Command(
        name = "convert",
        description = "Writes an n-gram model as ARPA or in binary form.",
        footer = "bravo lm convert en.arpa.gz --quantize 8 --out en.lm")
public final class LmConvertCommand extends BaseCommand {
    @Parameters(paramLabel = "MODEL", description = "An ARPA or binary file, or a translator.")
    private Path model;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "ARPA if it ends in .arpa or .arpa.gz, else binary.")
    @Written
    private Path destination;

    @Option(names = "--quantize", paramLabel = "BITS", description = "Store each weight in so many bits.")
    private @Nullable String quantize;

    @Mixin
    private PluginOptions plugins;

    record Settings(LanguageModelFormat format) {}

    @Override
    protected void run() throws IOException {
        LanguageModels.requireFilePlace(destination);
        boolean arpa = LanguageModels.isNamedArpa(destination);
        if (arpa && quantize != null) {
            throw new BadInputException(
                    "--quantize shrinks only the binary form; drop it, or give --out another ending");
        }
        PluginCatalog catalog = plugins.catalog();
        LanguageModelFormat arpaFormat = catalog.get(LanguageModelFormat.class, "arpa");
        if (!arpa && Files.isRegularFile(model) && arpaFormat.recognizes(new TextFile(model))) {
            // An ARPA file is converted directly, since opening it as a model would build its binary form twice.
            List<String> flags = new ArrayList<>(quantizing("language-model"));
            flags.addAll(List.of(
                    "language-model.type=bravo/file", "language-model.path=" + TreeWriter.json(model.toString())));
            LanguageModelSettings settings = plugins.bind(LanguageModelSettings.defaults(catalog), flags);
            new LanguageModelTraining(settings, destination, catalog).run(Text.of(), Text.of(), job());
            return;
        }
        Settings defaults = new Settings(arpa ? arpaFormat : catalog.get(LanguageModelFormat.class, "binary"));
        plugins.bind(defaults, quantizing("format"))
                .format()
                .write(LanguageModels.open(model, catalog, job()), destination, job());
    }

    private List<String> quantizing(String plugin) {
        return quantize == null ? List.of() : List.of(plugin + ".quantize=" + quantize);
    }
}
