package bravo.mt.pipeline.align;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import bravo.mt.translator.model.SettingsFile;
import bravo.mt.translator.model.TrainedFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a saved aligner keeps its settings, its model and, if it has one, the model of the reverse direction. */
public final class AlignerFolder {
    private static final String SETTINGS = "aligner.yaml";
    private static final String FORWARD = "aligner";
    private static final String REVERSE = "reverse-aligner";

    private final Path path;

    private AlignerFolder(Path path) {
        this.path = path;
    }

    /** A place to save in: one that is new, empty, or holds a saved aligner. */
    public static AlignerFolder forSaving(Path path) throws IOException {
        AlignerFolder folder = new AlignerFolder(Files.exists(path) ? path.toRealPath() : path);
        folder.place().requireReplaceable();
        return folder;
    }

    /** Opens a saved aligner, or the aligner of a translator, with its settings changed by some assignments. */
    public static TrainedAligner load(Path path, PluginCatalog catalog, List<String> assignments) throws IOException {
        SettingsFile file = settingsIn(path);
        if (!file.exists()) {
            return ofTranslator(ModelFolder.at(path), catalog, assignments);
        }
        AlignSettings settings = file.read(catalog, assignments, AlignSettings.defaults(catalog));
        AlignmentModel forward = settings.aligner().load(path.resolve(FORWARD));
        return new TrainedAligner(
                settings,
                forward,
                forward.bidirectional()
                        ? Optional.empty()
                        : Optional.of(settings.aligner().load(path.resolve(REVERSE))));
    }

    /** Stores an aligner, whole or not at all. */
    public void save(TrainedAligner aligner) throws IOException {
        place().replace(temporary -> {
            aligner.forward().save(Files.createDirectory(temporary.resolve(FORWARD)));
            if (aligner.reverse().isPresent()) {
                aligner.reverse().get().save(Files.createDirectory(temporary.resolve(REVERSE)));
            }
            settingsIn(temporary).write(aligner.settings());
        });
    }

    private static TrainedAligner ofTranslator(ModelFolder folder, PluginCatalog catalog, List<String> assignments)
            throws IOException {
        ModelSettings settings = folder.readSettings(catalog, assignments);
        boolean lowercase = settings.tokenizer().untrained("").tokenize("a B").contains("b");
        return new TrainedAligner(
                new AlignSettings(settings.aligner(), lowercase, null),
                settings.aligner().load(folder.aligner()),
                Optional.empty());
    }

    private TrainedFolder place() {
        return new TrainedFolder(path, SETTINGS, "a saved aligner");
    }

    private static SettingsFile settingsIn(Path folder) {
        return new SettingsFile(folder.resolve(SETTINGS));
    }
}
