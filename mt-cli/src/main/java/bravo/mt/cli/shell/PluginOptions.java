package bravo.mt.cli.shell;

import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.settings.Assignment;
import bravo.mt.pipeline.settings.Binder;
import bravo.mt.pipeline.settings.FileFinder;
import bravo.mt.pipeline.settings.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The flags that add plugins and change their settings. */
public final class PluginOptions {
    @Option(names = "--plugins", paramLabel = "DIR", order = 90, description = "Load the plugin jars in a folder.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 91,
            description = "Change a setting, as in decoder.type=stack. The value is YAML.")
    private List<String> assignments = new ArrayList<>();

    public Catalog catalog() throws IOException {
        return new Catalog(folders);
    }

    public List<String> assignments() {
        return assignments;
    }

    /** These options, less some of the assignments. */
    public PluginOptions without(Predicate<String> leftOut) {
        PluginOptions rest = new PluginOptions();
        rest.folders = folders;
        rest.assignments = assignments.stream().filter(leftOut.negate()).toList();
        return rest;
    }

    /** A command's own record of settings, with the assignments made. */
    public <T extends Record> T bind(Catalog catalog, T defaults, List<String> fromFlags) {
        Node root = Assignment.applyAll(assignments, Assignment.applyAll(fromFlags, Node.Mapping.empty("--set")));
        return new Binder(catalog, new FileFinder(List.of(Path.of("")))::require).bind(root, defaults);
    }
}
