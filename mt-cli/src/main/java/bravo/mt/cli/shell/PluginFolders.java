package bravo.mt.cli.shell;

import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that adds plugins. */
public class PluginFolders {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 90,
            description = "Load the plugin jars in a folder. May repeat.")
    private List<Path> folders = new ArrayList<>();

    private @Nullable PluginCatalog catalog;

    /** The jars are loaded once, however often this is asked for. */
    public final PluginCatalog catalog() throws IOException {
        if (catalog == null) {
            catalog = new PluginCatalog(folders);
        }
        return catalog;
    }
}
