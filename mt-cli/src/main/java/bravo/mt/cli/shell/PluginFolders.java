package bravo.mt.cli.shell;

import bravo.mt.api.Job;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flag that adds plugins. */
public class PluginFolders {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 90,
            description = "Load the plugin jars in a folder. May repeat.")
    private List<Path> folders = new ArrayList<>();

    private Job job = Job.silent(1);
    private @Nullable PluginCatalog catalog;

    /** Sends the catalog's notes to a job, for each flag of this class in a command or its mixins. */
    static void reportTo(Job job, CommandSpec command) {
        if (command.userObject() instanceof PluginFolders flag) {
            flag.job = job;
        }
        command.mixins().values().forEach(mixin -> reportTo(job, mixin));
    }

    /** The jars are loaded once, however often this is asked for. */
    public final PluginCatalog catalog() throws IOException {
        if (catalog == null) {
            catalog = new PluginCatalog(folders, job::note);
        }
        return catalog;
    }
}
