package bravo.mt.cli.about;

import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.PluginFolders;
import bravo.mt.config.settings.PluginListing;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo plugins}. */
@Command(
        name = "plugins",
        description = "Lists every plugin, with its settings and their defaults.",
        footer = "bravo plugins")
public final class PluginsCommand extends BaseCommand {
    @Option(names = "--json", description = "Print the list as JSON.")
    private boolean json;

    @Mixin
    private PluginFolders plugins;

    @Override
    protected void run() throws IOException {
        Map<String, List<PluginListing.Entry>> kinds = PluginListing.of(plugins.catalog());
        if (json) {
            out.json(kinds);
            return;
        }
        kinds.forEach((kind, entries) -> {
            out.line(kind);
            for (PluginListing.Entry entry : entries) {
                out.line("  " + entry.name() + ": " + entry.description());
                for (PluginListing.Default setting : entry.settings()) {
                    out.line(String.format(
                                    Locale.ROOT,
                                    "      %-36s %s",
                                    setting.key() + " = " + setting.value(),
                                    setting.description())
                            .stripTrailing());
                }
            }
            out.line("");
        });
    }
}
