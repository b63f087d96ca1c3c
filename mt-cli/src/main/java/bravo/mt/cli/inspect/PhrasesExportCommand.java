package bravo.mt.cli.inspect;

import bravo.mt.api.search.MosesTables;
import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.ModelOption;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.PhraseTables;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo phrases export}. */
@Command(
        name = "export",
        description = "Prints a model's phrase table in the text format of Moses.",
        footer = "bravo phrases export --model fr-en | gzip > phrase-table.gz")
public final class PhrasesExportCommand extends BaseCommand {
    @Mixin
    private ModelOption translator;

    @Option(names = "--reordering", description = "Print the reordering table instead.")
    private boolean reordering;

    @Option(names = "--engine", paramLabel = "NAME", description = "Whose table, if several engines have one.")
    private @Nullable String engine;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        ModelFolder model = translator.folder();
        MosesTables tables = PhraseTables.open(model, plugins.settingsOf(model), engine);
        if (reordering) {
            tables.writeReordering(out::line);
        } else {
            tables.writePhrases(out::line);
        }
    }
}
