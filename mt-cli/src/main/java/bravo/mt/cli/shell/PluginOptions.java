package bravo.mt.cli.shell;

import bravo.mt.config.settings.FileFinder;
import bravo.mt.config.settings.SettingOverride;
import bravo.mt.config.settings.SettingsBinder;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The flags that add plugins and change their settings. */
public final class PluginOptions extends PluginFolders {

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 91,
            description = "Change a setting, by its path of keys. The value is YAML. May repeat.")
    private List<String> assignments = new ArrayList<>();

    /** Whether an assignment is for the format of a corpus. */
    public static boolean isOfFormat(String assignment) {
        return assignment.startsWith("format.") || assignment.startsWith("format=");
    }

    public List<String> assignments() {
        return assignments;
    }

    /** Some of the assignments, for a command that shares them out. */
    public List<String> assignments(Predicate<String> wanted) {
        return assignments.stream().filter(wanted).toList();
    }

    /** A model's settings, with the assignments made. */
    public ModelSettings settingsOf(ModelFolder model) throws IOException {
        return model.readSettings(catalog(), assignments);
    }

    /** A command's own record of settings, as its flags and then the assignments change it. */
    public <T extends Record> T bind(T defaults, List<String> fromFlags) throws IOException {
        return bind(defaults, fromFlags, any -> true);
    }

    /** The same with only some of the assignments. */
    public <T extends Record> T bind(T defaults, List<String> fromFlags, Predicate<String> wanted) throws IOException {
        YamlNode root = SettingOverride.applyAll(
                assignments(wanted), SettingOverride.applyAll(fromFlags, YamlNode.Mapping.empty("--set")));
        return new SettingsBinder(catalog(), new FileFinder(List.of(Path.of("")))::require).bind(root, defaults);
    }
}
