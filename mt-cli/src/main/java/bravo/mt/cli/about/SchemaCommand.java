package bravo.mt.cli.about;

import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.PluginFolders;
import bravo.mt.pipeline.run.ExperimentSchema;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code bravo schema}. */
@Command(
        name = "schema",
        description = "Prints the JSON Schema with which an editor completes and checks an experiment.",
        footer = "bravo schema > experiment.schema.json")
public final class SchemaCommand extends BaseCommand {
    @Mixin
    private PluginFolders plugins;

    @Override
    protected void run() throws IOException {
        out.line(ExperimentSchema.json(plugins.catalog()));
    }
}
