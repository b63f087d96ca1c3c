package bravo.mt.cli.command;

import bravo.mt.api.BadInputException;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.cli.shell.Action;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.pipeline.lm.LanguageModels;
import bravo.mt.pipeline.plugin.Catalog;
import java.io.IOException;
import java.nio.file.Path;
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
        footer = "%nExample:%n  bravo lm convert en.arpa.gz --quantize 8 --out en.lm")
public final class LmConvertCommand extends Action {
    @Parameters(paramLabel = "MODEL", description = "An ARPA or binary file, or a translator.")
    private Path model;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "ARPA if it ends in .arpa or .arpa.gz, else binary.")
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
        Catalog catalog = plugins.catalog();
        Settings settings = plugins.bind(
                catalog,
                new Settings(catalog.get(LanguageModelFormat.class, arpa ? "arpa" : "binary")),
                quantize == null ? List.of() : List.of("format.quantize=" + quantize));
        settings.format().write(LanguageModels.open(model, catalog, job()), destination, job());
    }
}
